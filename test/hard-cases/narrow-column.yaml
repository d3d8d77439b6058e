title: A column of 75 mm
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8}
loads:
  - {type: uniform, from: 0, to: 2, value: 10}
  - {type: point, at: 2, value: 20}
  - {type: point, at: 5, value: 20}
  - {type: uniform, from: 5, to: 8, value: 20}
  - {type: point, at: 7, value: 10}
  - {type: point, at: 10, value: 40}
figure: {width: 75 mm}
