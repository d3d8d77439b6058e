title: Fixed beam, triangular load w
description: The end moments are as two to three.
tags: [symbolic, indeterminate]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: L}
loads:
  - {type: linear, start: 0, end: w}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -12}
  - {what: M, at: L, value: -18}
