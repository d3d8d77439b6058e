title: Cantilever propped by a spring
description: The spring is as stiff as the tip of the cantilever, so it takes half of what a rigid prop would.
tags: [indeterminate, spring, deflection]
length: 4
supports:
  - {type: fixed, at: 0}
  - {type: spring, at: 4, ky: 750}
EI: 16000
loads:
  - {type: uniform, value: 10}
figure: {panels: [beam, shear, moment, deflection]}
expect:
  - {what: Fy, at: 4, value: 7.5}
  - {what: deflection, at: 4, value: -0.010}
