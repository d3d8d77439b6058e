title: Cantilever with a stepped section
description: Doubling the stiffness of the inner half saves nearly half the deflection.
tags: [deflection]
length: 4
supports:
  - {type: fixed, at: 0}
EI:
  - {from: 0, to: 2, value: 20000}
  - {from: 2, to: 4, value: 10000}
loads:
  - {type: point, at: 4, value: 10}
figure: {panels: [beam, moment, slope, deflection]}
expect:
  - {what: deflection, at: 4, value: -0.0120}
