# Source: AWC Design Aid 6 fig. 2.
let: {a: 2.9, b: 1.7, c: 2.3, w: 4.7, EI: 5300}
length: a + b + c
supports:
  - {type: pin, at: 0}
  - {type: roller, at: a + b + c}
loads:
  - {type: uniform, from: a, to: a + b, value: w}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: w*b*(2*c + b)/(2*(a + b + c))}
  - {what: Fy, at: a + b + c, value: w*b*(2*a + b)/(2*(a + b + c))}
  - {what: M, at: max, value: w*b*(2*c + b)/(2*(a + b + c))*(a + b*(2*c + b)/(4*(a + b + c)))}
