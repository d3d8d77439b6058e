title: Two spans with a sunken support
description: Sinking by 10 mm, the middle support sheds load and most of its moment.
tags: [indeterminate, settlement, deflection]
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5, settlement: 10 mm}
  - {type: roller, at: 10}
EI: 20000
loads:
  - {type: uniform, value: 12}
figure: {panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 5, value: -13.5}
  - {what: Fy, at: 0, value: 27.3}
  - {what: deflection, at: 5, value: -0.010}
