title: Simple beam, parabolic load
description: The load grows with the square of the distance, so the moment is a quartic.
tags: [varying load]
length: 1
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 1}
loads:
  - {type: polynomial, from: 0, to: 1, coefficients: [0, 0, 1]}
expect:
  - {what: Fy, at: 0, value: 0.0833}
  - {what: Fy, at: 1, value: 0.25}
  - {what: zeroShear, value: 0.63}
  - {what: M, at: max, value: 0.0394}
