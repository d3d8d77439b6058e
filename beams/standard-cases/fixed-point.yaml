title: Fixed beam, central load W
description: The walls and the middle take equal moments.
tags: [symbolic, indeterminate]
let: {L: 6, W: 12}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: L}
loads:
  - {type: point, at: L/2, value: W}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: M, at: 0, value: -9}
  - {what: M, at: max, value: 9}
