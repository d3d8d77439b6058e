length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: uniform, value: 30 kN/m}
  - {type: point, at: 2, value: 15 kN}
figure: {width: 150 mm, panels: [beam, shear, moment, axial]}
