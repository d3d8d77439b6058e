title: Left overhang, mixed loads
description: A point load stands within a uniform one, and the shear changes sign at its jump.
tags: [contraflexure]
length: 7
supports:
  - {type: pin, at: 1.5}
  - {type: roller, at: 7}
loads:
  - {type: point, at: 0, value: 20}
  - {type: uniform, from: 1.5, to: 3.5, value: 15}
  - {type: point, at: 3, value: 50}
  - {type: point, at: 4, value: 20}
expect:
  - {what: zeroShear, value: 3.32}
  - {what: M, at: max, value: 69.8}
  - {what: M, at: 1.5, value: -30}
  - {what: M, at: 3, value: 69.03}
  - {what: M, at: 4, value: 68.18}
