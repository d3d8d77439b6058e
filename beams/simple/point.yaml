title: Simple beam, point load
description: The nearer support takes the larger share, and the moment peaks under the load.
tags: [first steps]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 7}
loads:
  - {type: point, at: 2, value: 35}
expect:
  - {what: Fy, at: 0, value: 25}
  - {what: Fy, at: 7, value: 10}
  - {what: M, at: 2, value: 50}
  - {what: V, at: 2, side: left, value: 25}
  - {what: V, at: 2, side: right, value: -10}
