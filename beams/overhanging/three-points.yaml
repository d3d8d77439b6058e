title: Overhang, three point loads and a uniform load
description: The shear passes through zero between two point loads, and the moment peaks there.
tags: [contraflexure]
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: point, at: 1, value: 5}
  - {type: point, at: 4, value: 7}
  - {type: point, at: 6, value: 2}
  - {type: uniform, from: 0, to: 5, value: 4}
expect:
  - {what: Fy, at: 0, value: 15}
  - {what: Fy, at: 5, value: 19}
  - {what: M, at: 1, value: 13}
  - {what: M, at: 4, value: 13}
  - {what: M, at: 5, value: -2}
  - {what: M, at: max, value: 17.5}
  - {what: zeroShear, value: 2.5}
  - {what: contraflexure, value: 4.88}
