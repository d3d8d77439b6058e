# Source: Propped cantilever worked example 2.7 (c), holooly.com/solutions-v20.
let: {L: 7.3, w: 4.7, EI: 5300, k: 173}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: spring, at: L, ky: k}
loads:
  - {type: uniform, from: 0, to: L, value: w}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: L, value: w*L^4/(8*EI*(L^3/(3*EI) + 1/k))}
