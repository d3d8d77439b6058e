title: Two spans with a hinge
description: The hinge gives one more equation, and still one reaction is redundant.
tags: [hinge, indeterminate]
length: 10
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 7}
  - {type: roller, at: 10}
hinges: [3.5]
loads:
  - {type: uniform, from: 0, to: 7, total: 20}
  - {type: point, at: 8.5, value: 30}
expect:
  - {what: V, at: 0, value: 10.05}
  - {what: V, at: 7, side: left, value: -9.946}
  - {what: V, at: 7, side: right, value: 20.77}
  - {what: V, at: 10, value: -9.229}
  - {what: M, at: 7, value: -17.31}
  - {what: M, at: 8.5, value: 13.84}
