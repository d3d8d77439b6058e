title: Propped cantilever, uniform load w
description: The prop takes three eighths of the load.
tags: [symbolic, indeterminate]
let: {L: 6, w: 10}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {type: uniform, value: w}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -45}
  - {what: Fy, at: L, value: 22.5}
  - {what: M, at: max, value: 25.3125}
