# Source: Civil Engineering Formulas, fig. 2.2 case 6 (read second-hand).
let: {a: 2.9, b: 1.7, P: 13.7, EI: 5300}
length: a + b
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: a + b}
loads:
  - {type: point, at: a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P*b^2*(3*a + b)/(a + b)^3}
  - {what: Fy, at: a + b, value: P*a^2*(3*b + a)/(a + b)^3}
  - {what: Mz, at: 0, value: P*a*b^2/(a + b)^2}
  - {what: Mz, at: a + b, value: -P*a^2*b/(a + b)^2}
  - {what: deflection, at: min, value: -2*P*a^3*b^2/(3*EI*(3*a + b)^2)}
  - {what: deflection, at: 2*a*(a + b)/(3*a + b), value: -2*P*a^3*b^2/(3*EI*(3*a + b)^2)}
