# Source: Gere, Mechanics of Materials 7e, problem 9.7-2 (read second-hand).
let: {L: 7.3, w: 4.7, EI: 5300, n: 2.7}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: uniform, from: 0, to: L, value: w}
EI:
  - {from: 0, to: L/2, value: n*EI}
  - {from: L/2, to: L, value: EI}
figure: {values: symbolic}
expect:
  - {what: deflection, at: L/2, value: -17*w*L^4/(384*n*EI)}
  - {what: slope, at: L/2, value: -7*w*L^3/(48*n*EI)}
  - {what: deflection, at: L, value: -w*L^4/(128*EI)*(1 + 15/n)}
