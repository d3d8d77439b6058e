title: A wall in the middle of the beam
length: 7
supports:
  - {type: fixed, at: 3}
loads:
  - {type: uniform, value: 5}
  - {type: point, at: 0, value: 10}
  - {type: point, at: 7, value: 12, angle: 45}
