title: Cantilever, triangular load w
description: The resultant acts a third of the way out.
tags: [symbolic, deflection]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: linear, start: w, end: 0}
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 0, value: -60}
  - {what: deflection, at: L, value: -432}
