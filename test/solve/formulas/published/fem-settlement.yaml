# Source: J. Erochko, Fixed End Moment Table v1.0, support movement (read second-hand).
let: {L: 7.3, EI: 5300, d: 0.013}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: L, settlement: d}
loads: []
EI: EI
figure: {values: symbolic}
expect:
  - {what: Mz, at: 0, value: 6*EI*d/L^2}
  - {what: Mz, at: L, value: 6*EI*d/L^2}
  - {what: M, at: 0, value: -6*EI*d/L^2}
  - {what: M, at: L, value: 6*EI*d/L^2}
