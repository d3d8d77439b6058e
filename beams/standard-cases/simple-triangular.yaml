title: Simple beam, triangular load w
description: The supports take one third and two thirds of the load.
tags: [symbolic]
let: {L: 6, w: 10}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: linear, start: 0, end: w}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: 10}
  - {what: M, at: max, value: 23.094}
  - {what: zeroShear, value: 3.4641}
