title: Horizontal force on an upright bracket
description: The bracket hands the beam a pull along its axis and a couple.
tags: [bracket, axial force]
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 3, value: 10, direction: right, arm: {x: 0, y: 1.2}}
  - {type: point, at: 4.5, value: 12}
expect:
  - {what: Fx, at: 0, value: -10}
  - {what: Fy, at: 0, value: 1}
  - {what: Fy, at: 6, value: 11}
  - {what: M, at: 3, side: left, value: 3}
  - {what: M, at: 3, side: right, value: 15}
  - {what: N, at: 1, value: 10}
