title: The method of sections
description: Cut the beam anywhere, and the forces on the cut keep each part in equilibrium.
tags: [free body, axial force]
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8}
loads:
  - {type: uniform, from: 0, to: 5, value: 8}
  - {type: point, at: 6.5, value: 20, angle: 30}
figure: {panels: [beam, {section: 3}]}
expect:
  - {what: Fy, at: 0, value: 29.375}
  - {what: V, at: 3, value: 5.375}
  - {what: M, at: 3, value: 52.125}
  - {what: N, at: 3, value: 17.32}
