title: A wall on the right
length: 4
supports:
  - {type: fixed, at: 4}
loads:
  - {type: uniform, value: 8}
  - {type: point, at: 0, value: 15, angle: 60}
