title: Two overhangs, tip load and tip couple
description: A force on one tip hogs the beam, and a couple on the other sags it.
tags: [contraflexure]
length: 8
supports:
  - {type: pin, at: 2}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 0, value: 60}
  - {type: uniform, from: 2, to: 6, value: 60}
  - {type: moment, at: 8, value: 80, direction: ccw}
expect:
  - {what: V, at: 1, value: -60}
  - {what: V, at: 2, side: right, value: 170}
  - {what: V, at: 6, side: left, value: -70}
  - {what: M, at: 2, value: -120}
  - {what: M, at: max, value: 120.8}
  - {what: M, at: 6, value: 80}
  - {what: zeroShear, value: 4.83}
