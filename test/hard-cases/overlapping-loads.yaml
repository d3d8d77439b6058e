title: Overlapping and upward distributed loads
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 10}
loads:
  - {type: uniform, value: 5}
  - {type: uniform, from: 2, to: 6, value: 10}
  - {type: linear, from: 4, to: 9, start: 0, end: 15}
  - {type: uniform, from: 6.5, to: 10, value: -8}
