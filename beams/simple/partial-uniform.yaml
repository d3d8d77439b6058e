title: Simple beam, partial uniform load
description: The straight line runs into the parabola without a kink.
tags: [first steps]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 7}
loads:
  - {type: uniform, from: 2, to: 7, value: 25}
expect:
  - {what: Fy, at: 0, value: 44.64}
  - {what: Fy, at: 7, value: 80.36}
  - {what: M, at: 2, value: 89.29}
  - {what: zeroShear, value: 3.786}
  - {what: M, at: max, value: 129.1}
