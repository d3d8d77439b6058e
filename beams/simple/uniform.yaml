title: Simple beam, uniform load
description: The shear is a straight line and the moment a parabola.
tags: [first steps, symmetry]
length: 12
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 12}
loads:
  - {type: uniform, from: 0, to: 12, value: 25}
expect:
  - {what: Fy, at: 0, value: 150}
  - {what: V, at: 2, value: 100}
  - {what: M, at: 2, value: 250}
  - {what: M, at: 4, value: 400}
  - {what: M, at: 6, value: 450}
