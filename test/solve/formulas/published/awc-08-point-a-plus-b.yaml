# Source: AWC Design Aid 6 fig. 8.
let: {a: 2.9, b: 1.7, P: 13.7, EI: 5300}
length: a + b
supports:
  - {type: pin, at: 0}
  - {type: roller, at: a + b}
loads:
  - {type: point, at: a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P*b/(a + b)}
  - {what: Fy, at: a + b, value: P*a/(a + b)}
  - {what: M, at: max, value: P*a*b/(a + b)}
  - {what: V, at: a, side: right, value: -P*a/(a + b)}
  - {what: deflection, at: a, value: -P*a^2*b^2/(3*EI*(a + b))}
  - {what: deflection, at: min, value: -P*a*b*(a + 2*b)*sqrt(3*a*(a + 2*b))/(27*EI*(a + b))}
