let: {b: L - a}
length: L
supports:
  - {type: pin, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: a, value: P}
figure: {values: symbolic, panels: [beam, shear, moment], width: 100 mm}
