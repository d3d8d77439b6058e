title: Propped cantilever, couple M₀ at the prop
description: Half the couple is carried over to the wall.
tags: [symbolic, indeterminate]
let: {L: 6, M0: 24}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {type: moment, at: L, value: M0, direction: cw}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: 12}
  - {what: M, at: L, value: -24}
