title: Propped cantilever, central load W
description: The prop takes five sixteenths of the load.
tags: [symbolic, indeterminate]
let: {L: 6, W: 12}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: L/2, value: W}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -13.5}
  - {what: Fy, at: L, value: 3.75}
