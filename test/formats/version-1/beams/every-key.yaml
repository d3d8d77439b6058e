title: Every key
description: A beam that uses each key of version 1.
tags: [sample]
let: {a: 2 m, w: 10 kN/m, W: w*a}
length: 12
points: {T: a}
E: 200 GPa
I: [{to: 6, value: 160e6 mm^4}, {from: 6, value: 80e6 mm^4}]
supports:
  - {type: fixed, at: 0, name: A}
  - {type: roller, at: 6, settlement: 5 mm, kr: 2000}
  - {type: spring, at: 12, ky: 2 kN/mm}
hinges: [8]
loads:
  - {type: point, at: T, value: W, angle: 60, label: P_1}
  - {type: point, at: 10, value: F, arm: {x: 0.5, y: 0.5}}
  - {type: moment, at: 8, value: 5, direction: cw, side: left}
  - {type: uniform, from: 3, to: 5, total: 12}
  - {type: linear, from: 6, to: 8, start: 0, end: w}
  - {type: polynomial, from: 11, coefficients: [1, 0, 2]}
find: {symbol: F, what: Fy, at: 12, value: 10}
figure: {panels: [beam, shear, moment, deflection], fill: tint, origin: right}
expect: [{what: M, at: 8, side: right, value: 0, tol: 0.001}]
