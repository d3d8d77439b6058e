title: Simple beam, central couple M₀
description: Half the couple goes to each side.
tags: [symbolic]
let: {L: 6, M0: 24}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: moment, at: L/2, value: M0, direction: cw}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: -4}
  - {what: M, at: max, value: 12}
