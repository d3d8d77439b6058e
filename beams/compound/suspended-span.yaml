title: A span suspended between two cantilevers
description: Two hinges make three spans determinate. Solve the suspended span first.
tags: [hinge, contraflexure, symmetry]
length: 20
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
  - {type: roller, at: 14}
  - {type: roller, at: 20}
hinges: [7.5, 12.5]
loads:
  - {type: uniform, value: 10}
expect:
  - {what: Fy, at: 0, value: 21.875}
  - {what: M, at: 6, value: -48.75}
  - {what: M, at: 10, value: 31.25}
