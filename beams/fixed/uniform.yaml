title: Fixed beam, uniform load
description: The walls take twice the moment of mid-span.
tags: [indeterminate, contraflexure, symmetry]
length: 6
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: 6}
loads:
  - {type: uniform, value: 20}
expect:
  - {what: M, at: 0, value: -60}
  - {what: M, at: max, value: 30}
  - {what: contraflexure, value: 1.268}
