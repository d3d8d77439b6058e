title: Left overhang, triangular load and a couple at the support
description: A couple applied at a support makes the moment jump there.
tags: [varying load, contraflexure]
length: 9
supports:
  - {type: pin, at: 3}
  - {type: roller, at: 9}
loads:
  - {type: uniform, from: 0, to: 3, value: 10}
  - {type: moment, at: 3, value: 80, direction: ccw}
  - {type: linear, from: 3, to: 9, start: 48, end: 0}
expect:
  - {what: Fy, at: 3, value: 146.8}
  - {what: Fy, at: 9, value: 27.2}
  - {what: M, at: 3, side: left, value: -45}
  - {what: M, at: max, value: 47.2}
  - {what: zeroShear, value: 6.39}
