title: Overhang, uniform load
description: The sagging moment in the span and the hogging one at the roller are nearly equal.
tags: [contraflexure]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: uniform, from: 0, to: 7, value: 30}
expect:
  - {what: Fy, at: 0, value: 63}
  - {what: Fy, at: 5, value: 147}
  - {what: M, at: 5, value: -60}
  - {what: V, at: 5, side: left, value: -87}
  - {what: V, at: 5, side: right, value: 60}
  - {what: zeroShear, value: 2.1}
  - {what: M, at: max, value: 66.15}
