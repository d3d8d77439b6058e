title: Two equal spans
description: The middle support takes five eighths of the whole load.
tags: [indeterminate, contraflexure, symmetry]
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
  - {type: roller, at: 10}
loads:
  - {type: uniform, value: 12}
expect:
  - {what: Fy, at: 0, value: 22.5}
  - {what: Fy, at: 5, value: 75}
  - {what: M, at: 5, value: -37.5}
