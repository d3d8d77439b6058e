title: Two spans
length: 10
E: 200 GPa
section: {shape: rectangle, b: 100 mm, h: 300 mm}
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6, settlement: 2 mm}
  - {type: roller, at: 10}
loads:
  - {type: uniform, to: 6, value: 12}
  - {type: point, at: 8, value: 20, angle: 240}
influence: [{what: M, at: 3}]
moving: {axles: [30, 30], spacing: [2]}
figure:
  panels: [beam, moment, deflection, {stress: 3}, influence, moment-envelope]
