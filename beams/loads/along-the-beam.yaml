title: Load along the beam
description: Friction drags the beam to the right along its whole length, so the axial force falls in a straight line.
tags: [axial]
length: 5
supports: [{type: pin, at: 0}, {type: roller, at: 5}]
loads:
  - {type: uniform, value: 3, direction: right}
  - {type: point, at: 2, value: 10}
expect: [{what: Fx, at: 0, value: -15}, {what: N, at: 2, value: 9}]
