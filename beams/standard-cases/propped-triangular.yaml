title: Propped cantilever, triangular load w
description: The prop takes a fifth of the load.
tags: [symbolic, indeterminate]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {type: linear, start: w, end: 0}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -24}
  - {what: Fy, at: L, value: 6}
