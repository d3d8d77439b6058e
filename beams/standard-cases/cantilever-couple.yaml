title: Cantilever, end couple M₀
description: Pure bending, with no shear.
tags: [symbolic, deflection]
let: {L: 6, M0: 24}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: moment, at: L, value: M0, direction: cw}
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 0, value: -24}
  - {what: deflection, at: L, value: -432}
