nodes: {A: [0, 0], B: [1, 2], C: [2, 4], D: [3, 2], E: [4, 0]}
members: [A-B-C-D-E, {from: B, to: D, release: both}]
hinges: [C]
supports:
  - {type: pin, at: A}
  - {type: roller, at: E}
loads:
  - {type: point, on: CD, at: CD/2, value: 8, direction: right}
figure:
  panels: [frame, free-body]
