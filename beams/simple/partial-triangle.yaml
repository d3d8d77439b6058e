title: Simple beam, partial triangular load
description: The moment is straight where there is no load and cubic under the triangle.
tags: [varying load]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 7}
loads:
  - {type: linear, from: 2, to: 7, start: 0, end: 25}
expect:
  - {what: Fy, at: 0, value: 14.88}
  - {what: Fy, at: 7, value: 47.62}
  - {what: M, at: 2, value: 29.76}
  - {what: zeroShear, value: 4.44}
  - {what: M, at: max, value: 53.97}
