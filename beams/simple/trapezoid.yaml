title: Simple beam, trapezoidal load
description: The greatest moment lies a little to the heavier side of the middle.
tags: [varying load]
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: linear, from: 0, to: 6, start: 30, end: 90}
expect:
  - {what: zeroShear, value: 3.245}
  - {what: M, at: max, value: 272}
