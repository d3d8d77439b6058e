title: Simple beam, uniform load w and a load P
description: Where the moment is greatest depends on the ratio of the loads, so its formula comes with a condition.
tags: [symbolic]
let: {L: 6, w: 10, P: 12}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: uniform, value: w}
  - {type: point, at: 2L/3, value: P}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: 34}
  - {what: Fy, at: L, value: 38}
