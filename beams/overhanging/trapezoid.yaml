title: Overhang, trapezoidal load
description: The load is heaviest on the overhang, which takes most of the sag out of the span.
tags: [varying load, contraflexure]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: linear, from: 0, to: 7, start: 30, end: 60}
expect:
  - {what: Fy, at: 0, value: 70}
  - {what: Fy, at: 5, value: 245}
  - {what: M, at: 5, value: -114.3}
  - {what: V, at: 5, side: left, value: -133.6}
  - {what: V, at: 5, side: right, value: 111.4}
  - {what: zeroShear, value: 2.037}
  - {what: M, at: max, value: 74.31}
