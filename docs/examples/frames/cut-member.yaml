nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [A-B-C-D]
supports:
  - {type: pin, at: A}
  - {type: pin, at: D}
loads:
  - {type: uniform, on: BC, value: 10}
  - {type: point, at: B, value: 6, direction: right}
figure:
  panels: [frame, {free-body: whole, forces: names}, {cut: BC, at: 2}, {joint: C}]
