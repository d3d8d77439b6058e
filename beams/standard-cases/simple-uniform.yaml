title: Simple beam, uniform load w
description: The case that every other is compared with.
tags: [symbolic, deflection]
let: {L: 6, w: 10}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: uniform, value: w}
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: Fy, at: 0, value: 30}
  - {what: M, at: max, value: 45}
  - {what: deflection, at: min, value: -168.75}
