title: Superposition
description: The moment diagram is the sum of those of the loads taken one at a time.
tags: [superposition]
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: uniform, from: 0, to: 6, value: 10}
  - {type: point, at: 2, value: 30}
  - {type: point, at: 8, value: 15}
figure: {panels: [beam, superposition]}
expect:
  - {what: M, at: 2, value: 70}
  - {what: M, at: 6, value: -30}
