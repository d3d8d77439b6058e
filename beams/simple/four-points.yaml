title: Simple beam, four point loads, one upward
description: The upward load makes a dip in the moment diagram.
tags: [upward load]
length: 12
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 12}
loads:
  - {type: point, at: 2, value: 10}
  - {type: point, at: 4, value: -20}
  - {type: point, at: 6, value: 20}
  - {type: point, at: 10, value: 30}
expect:
  - {what: Fy, at: 0, value: 10}
  - {what: Fy, at: 12, value: 30}
  - {what: M, at: 2, value: 20}
  - {what: M, at: 4, value: 20}
  - {what: M, at: 6, value: 60}
  - {what: M, at: 10, value: 60}
  - {what: V, at: 5, value: 20}
  - {what: M, at: 5, value: 40}
