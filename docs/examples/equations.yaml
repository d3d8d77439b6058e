length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: uniform, to: 4, value: 9}
figure: {equations: true, panels: [beam, shear, moment]}
