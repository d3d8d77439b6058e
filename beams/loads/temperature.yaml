title: Propped cantilever that is warmer underneath
description: The beam would curl upward. The prop holds it down with a force of 3EIκ/2L.
tags: [temperature, deflection]
length: 6
EI: 20000
supports: [{type: fixed, at: 0}, {type: roller, at: 6}]
loads: [{type: temperature, top: 10 °C, bottom: 40 °C, alpha: 12e-6/°C, depth: 400 mm}]
figure: {panels: [beam, shear, moment, deflection]}
expect: [{what: Fy, at: 6, value: -4.5}, {what: M, at: 0, value: -27}]
