nodes: {A: [0, 0], B: [0, 3], C: [0, 6], D: [6, 6], E: [6, 3], F: [6, 0]}
members: [A-B-C-D-E-F, B-E]
supports:
  - {type: fixed, at: A}
  - {type: fixed, at: F}
loads:
  - {type: uniform, on: BE, value: 12}
  - {type: point, at: C, value: 20, direction: right}
figure:
  panels: [moment]
