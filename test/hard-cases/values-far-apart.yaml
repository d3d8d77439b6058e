title: Values 10,000 times apart
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8}
loads:
  - {type: point, at: 4, value: 2000}
  - {type: point, at: 10, value: 0.1}
