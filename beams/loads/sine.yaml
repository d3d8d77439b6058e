title: Sine load
description: A half sine wave is the first term of the Fourier series of any load. The moment and the deflection have the same shape as the load.
tags: [function, symbolic, deflection]
let: {L: 6, w0: 10, EI: 5000}
length: L
EI: EI
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{type: function, value: w0*sin(pi*x/L)}]
figure: {values: symbolic, panels: [beam, shear, moment, deflection]}
expect:
  - {what: Fy, at: 0, value: w0*L/pi}
  - {what: M, at: max, value: w0*L^2/pi^2}
  - {what: deflection, at: min, value: -w0*L^4/(pi^4*EI)}
