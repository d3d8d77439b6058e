title: Simple beam, central load W
description: Each support takes half the load.
tags: [symbolic]
let: {L: 6, W: 12}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: L/2, value: W}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: 6}
  - {what: M, at: max, value: 18}
