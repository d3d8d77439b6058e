title: "Exercise: the answer"
description: The same beam with its diagrams filled in.
tags: [exercise, contraflexure]
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: uniform, from: 0, to: 6, value: 8}
  - {type: point, at: 8, value: 12}
figure: {panels: [beam, shear, moment]}
expect:
  - {what: Fy, at: 0, value: 20}
  - {what: Fy, at: 6, value: 40}
  - {what: M, at: max, value: 25}
  - {what: M, at: 6, value: -24}
