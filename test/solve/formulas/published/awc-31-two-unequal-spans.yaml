# Source: AWC Design Aid 6 fig. 31.
let: {a: 5.9, b: 4.3, w: 4.7, EI: 5300}
length: a + b
supports:
  - {type: pin, at: 0}
  - {type: roller, at: a}
  - {type: roller, at: a + b}
loads:
  - {type: uniform, from: 0, to: a + b, value: w}
EI: EI
figure: {values: symbolic}
expect:
  - {what: M, at: a, value: -(w*a^3 + w*b^3)/(8*(a + b))}
  - {what: Fy, at: 0, value: (-(w*a^3 + w*b^3)/(8*(a + b)))/a + w*a/2}
  - {what: Fy, at: a + b, value: (-(w*a^3 + w*b^3)/(8*(a + b)))/b + w*b/2}
  - {what: Fy, at: a, value: w*a + w*b - ((-(w*a^3 + w*b^3)/(8*(a + b)))/a + w*a/2) - ((-(w*a^3 + w*b^3)/(8*(a + b)))/b + w*b/2)}
  - {what: M, at: max, value: ((-(w*a^3 + w*b^3)/(8*(a + b)))/a + w*a/2)^2/(2*w)}
