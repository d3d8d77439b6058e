title: From load to deflection
description: Each diagram is the integral of the one above it.
tags: [deflection, varying load]
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: linear, start: 0, end: 12}
figure: {panels: [beam, load, shear, moment, slope, deflection]}
expect:
  - {what: slope, at: 0, value: -50.4}
  - {what: slope, at: 6, value: 57.6}
