title: Cantilever, end load W
description: The shear is the same everywhere.
tags: [symbolic, deflection]
let: {L: 6, W: 12}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: L, value: W}
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 0, value: -72}
  - {what: deflection, at: L, value: -864}
