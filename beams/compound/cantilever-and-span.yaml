title: A span resting on a cantilever
description: The hinge passes shear to the cantilever, but no moment.
tags: [hinge, deflection]
length: 7
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 7}
hinges: [3]
loads:
  - {type: point, at: 5, value: 30}
figure: {panels: [beam, shear, moment, deflection]}
expect:
  - {what: Fy, at: 7, value: 15}
  - {what: M, at: 0, value: -45}
  - {what: M, at: 5, value: 30}
  - {what: deflection, at: 3, value: -135}
