title: Fixed beam, uniform load w
description: The fixed-end moments of moment distribution.
tags: [symbolic, indeterminate]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: L}
loads:
  - {type: uniform, value: w}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -30}
  - {what: M, at: max, value: 15}
