title: Heated tube between two walls
description: The walls keep the tube from getting longer, so it carries a stress of E times the thermal strain.
tags: [section, stress, temperature]
length: 3
E: 200 GPa
section: {shape: tube, d: 100 mm, t: 10 mm}
supports: [{type: fixed, at: 0}, {type: fixed, at: 3}]
loads:
  - {type: temperature, top: 10 °C, bottom: 10 °C, alpha: 12e-6/°C}
  - {type: point, at: 1.5, value: 8}
figure: {panels: [beam, moment, axial, {stress: 1.5}]}
expect: [{what: N, at: 1, value: -24 MPa*pi*900 mm^2}, {what: M, at: 1.5, value: 3}]
