title: Cantilever pulled at an angle
description: The wall supplies all three reactions.
tags: [axial force]
length: 3
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: 3, value: 20, angle: 30}
  - {type: uniform, from: 0, to: 2, value: 6}
expect:
  - {what: Fx, at: 0, value: -17.32}
  - {what: Fy, at: 0, value: 22}
  - {what: Mz, at: 0, value: 42}
