title: Cantilever, point load
description: The moment grows steadily from the load to the wall. The tip beyond the load carries nothing.
tags: [first steps]
length: 5
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: 4, value: 25}
expect:
  - {what: Fy, at: 0, value: 25}
  - {what: Mz, at: 0, value: 100}
  - {what: M, at: 0, value: -100}
  - {what: V, at: 2, value: 25}
  - {what: M, at: 4.5, value: 0}
