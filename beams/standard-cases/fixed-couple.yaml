title: Fixed beam, central couple M₀
description: Each wall takes a quarter of the couple.
tags: [symbolic, indeterminate]
let: {L: 6, M0: 24}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: L}
loads:
  - {type: moment, at: L/2, value: M0, direction: cw}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: 6}
  - {what: M, at: L, value: -6}
