title: Three equal spans
description: The end spans sag more than three times as hard as the middle one.
tags: [indeterminate, contraflexure, symmetry]
length: 12
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 4}
  - {type: roller, at: 8}
  - {type: roller, at: 12}
loads:
  - {type: uniform, value: 10}
expect:
  - {what: Fy, at: 0, value: 16}
  - {what: Fy, at: 4, value: 44}
  - {what: M, at: 4, value: -16}
  - {what: M, at: max, value: 12.8}
  - {what: M, at: 6, value: 4}
