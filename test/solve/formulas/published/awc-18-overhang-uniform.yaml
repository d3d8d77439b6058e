# Source: AWC Design Aid 6 fig. 18.
let: {L: 7.3, a: 2.9, w: 4.7, EI: 5300}
length: L + a
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: uniform, from: 0, to: L + a, value: w}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: w*(L^2 - a^2)/(2*L)}
  - {what: Fy, at: L, value: w*(L + a)^2/(2*L)}
  - {what: M, at: max, value: w*(L + a)^2*(L - a)^2/(8*L^2)}
  - {what: M, at: L, value: -w*a^2/2}
