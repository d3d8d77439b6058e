# Source: Overhang table (AWC fig. 20 layout).
let: {L: 7.3, a: 2.9, P: 13.7, EI: 5300}
length: L + a
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: L + a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: -P*a/L}
  - {what: Fy, at: L, value: P*(L + a)/L}
  - {what: M, at: L, value: -P*a}
  - {what: deflection, at: max, value: P*a*L^2/(9*sqrt(3)*EI)}
  - {what: deflection, at: L/sqrt(3), value: P*a*L^2/(9*sqrt(3)*EI)}
  - {what: deflection, at: L + a, value: -P*a^2*(L + a)/(3*EI)}
