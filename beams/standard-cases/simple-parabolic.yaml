title: Simple beam, parabolic load k
description: The load is kx²/L². The greatest moment and its place are irrational, so they are given as decimals.
tags: [symbolic, varying load]
let: {L: 6, k: 10}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: polynomial, coefficients: [0, 0, k/L^2]}
figure: {values: symbolic, panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: 5}
  - {what: Fy, at: L, value: 15}
