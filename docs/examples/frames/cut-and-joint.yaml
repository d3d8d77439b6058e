nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [12, 3], G: [8, 3], H: [4, 3]}
members: [A-B-C-D-E-F-G-H-A, B-H-C-F-D, C-G]
truss: true
supports:
  - {type: pin, at: A}
  - {type: roller, at: E}
loads:
  - {type: point, at: B, value: 30}
  - {type: point, at: C, value: 30}
  - {type: point, at: D, value: 30}
figure:
  panels: [truss, {cut: [GH, HC, BC]}, {joint: H, forces: names}]
