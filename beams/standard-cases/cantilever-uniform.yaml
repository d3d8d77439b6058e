title: Cantilever, uniform load w
description: The resultant acts half way out.
tags: [symbolic, deflection]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: uniform, value: w}
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 0, value: -180}
  - {what: deflection, at: L, value: -1620}
