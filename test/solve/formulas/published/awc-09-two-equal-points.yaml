# Source: AWC Design Aid 6 fig. 9.
let: {L: 7.3, a: 2.9, c: 2.3, P: 13.7, EI: 5300}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: a, value: P}
  - {type: point, at: L - a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P}
  - {what: M, at: max, value: P*a}
  - {what: M, at: c, value: P*c}
  - {what: deflection, at: min, value: -P*a*(3*L^2 - 4*a^2)/(24*EI)}
  - {what: deflection, at: c, value: -P*c*(3*L*a - 3*a^2 - c^2)/(6*EI)}
