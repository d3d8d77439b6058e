title: Loads 1% of the span apart
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 10}
loads:
  - {type: point, at: 4, value: 20}
  - {type: point, at: 4.1, value: 35}
  - {type: point, at: 4.2, value: 15}
  - {type: point, at: 8, value: 10}
  - {type: point, at: 8.1, value: 25}
