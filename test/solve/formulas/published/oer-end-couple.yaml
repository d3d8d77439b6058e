# Source: Strength of Materials (open book), Appendix B.1, row 6.
let: {L: 7.3, a: 2.9, M0: 19.1, EI: 5300}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: moment, at: L, value: M0, direction: ccw}
EI: EI
figure: {values: symbolic}
expect:
  - {what: slope, at: 0, value: -M0*L/(6*EI)}
  - {what: slope, at: L, value: M0*L/(3*EI)}
  - {what: deflection, at: min, value: -M0*L^2/(9*sqrt(3)*EI)}
  - {what: deflection, at: L/sqrt(3), value: -M0*L^2/(9*sqrt(3)*EI)}
  - {what: deflection, at: L/2, value: -M0*L^2/(16*EI)}
  - {what: deflection, at: a, value: -M0*a*(L^2 - a^2)/(6*EI*L)}
