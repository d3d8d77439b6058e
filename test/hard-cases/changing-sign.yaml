title: A load that changes sign
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: linear, start: 20, end: -12}
