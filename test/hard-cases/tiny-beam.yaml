title: A beam of 0.2 m
length: 0.2
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 0.2}
loads:
  - {type: point, at: 0.05, value: 0.004}
  - {type: uniform, from: 0.1, to: 0.2, value: 0.05}
