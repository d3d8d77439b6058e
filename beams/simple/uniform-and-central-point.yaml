title: Simple beam, uniform and central load
description: By symmetry each support takes half of everything.
tags: [symmetry]
length: 4
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 4}
loads:
  - {type: uniform, from: 0, to: 4, value: 60}
  - {type: point, at: 2, value: 40}
expect:
  - {what: V, at: 0, value: 140}
  - {what: V, at: 2, side: left, value: 20}
  - {what: V, at: 2, side: right, value: -20}
  - {what: V, at: 4, value: -140}
  - {what: M, at: max, value: 160}
