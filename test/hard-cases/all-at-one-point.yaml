title: Force, couple and support at one point
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 6, value: 25}
  - {type: moment, at: 6, value: 30, direction: ccw}
  - {type: uniform, value: 6}
