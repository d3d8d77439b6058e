# Source: AWC Design Aid 6 fig. 5.
let: {L: 7.3, w: 4.7, EI: 5300}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: linear, from: 0, to: L, start: 0, end: w}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: (w*L/2)/3}
  - {what: Fy, at: L, value: 2*(w*L/2)/3}
  - {what: M, at: max, value: 2*(w*L/2)*L/(9*sqrt(3))}
  - {what: M, at: L/sqrt(3), value: 2*(w*L/2)*L/(9*sqrt(3))}
  - {what: slope, at: 0, value: -7*w*L^3/(360*EI)}
  - {what: slope, at: L, value: w*L^3/(45*EI)}
