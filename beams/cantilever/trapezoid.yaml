title: Cantilever, trapezoidal load
description: Split the load into a rectangle and a triangle. The shear is a parabola and the moment a cubic.
tags: [varying load]
length: 5
supports:
  - {type: fixed, at: 0}
loads:
  - {type: linear, from: 0, to: 4, start: 15, end: 30}
expect:
  - {what: Fy, at: 0, value: 90}
  - {what: Mz, at: 0, value: 200}
  - {what: M, at: 0, value: -200}
  - {what: M, at: 4, value: 0}
