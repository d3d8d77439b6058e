title: Vertical force on a cranked bracket
description: The reactions follow the line of the force, but the beam feels it at the foot of the bracket, with a couple.
tags: [bracket]
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8}
loads:
  - {type: point, at: 3, value: 24, arm: {x: 1.5, y: 0.6}}
expect:
  - {what: Fy, at: 0, value: 10.5}
  - {what: Fy, at: 8, value: 13.5}
  - {what: M, at: 3, side: left, value: 31.5}
  - {what: M, at: 3, side: right, value: 67.5}
