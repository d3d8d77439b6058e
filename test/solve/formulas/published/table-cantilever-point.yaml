# Source: Beam Deflection Formulae sheet case 2 (read second-hand).
let: {L: 7.3, a: 2.9, b: 1.7, P: 13.7, EI: 5300}
length: L
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: slope, at: L, value: -P*a^2/(2*EI)}
  - {what: deflection, at: min, value: -P*a^2*(3*L - a)/(6*EI)}
  - {what: deflection, at: b, value: -P*b^2*(3*a - b)/(6*EI)}
