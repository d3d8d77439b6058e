# Source: AWC Design Aid 6 fig. 28.
let: {L: 7.3, a: 2.9, P: 13.7, EI: 5300}
length: 2*L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
  - {type: roller, at: 2*L}
loads:
  - {type: point, at: a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P*(L - a)*(4*L^2 - a*(L + a))/(4*L^3)}
  - {what: Fy, at: L, value: P*a*(2*L^2 + (L - a)*(L + a))/(2*L^3)}
  - {what: Fy, at: 2*L, value: -P*a*(L - a)*(L + a)/(4*L^3)}
  - {what: M, at: L, value: -P*a*(L - a)*(L + a)/(4*L^2)}
