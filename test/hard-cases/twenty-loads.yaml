title: Twenty point loads
length: 21
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 21}
loads:
  - {type: point, at: 1, value: 15}
  - {type: point, at: 2, value: 8}
  - {type: point, at: 3, value: 12}
  - {type: point, at: 4, value: 20}
  - {type: point, at: 5, value: 10}
  - {type: point, at: 6, value: 15}
  - {type: point, at: 7, value: 8}
  - {type: point, at: 8, value: 12}
  - {type: point, at: 9, value: 20}
  - {type: point, at: 10, value: 10}
  - {type: point, at: 11, value: 15}
  - {type: point, at: 12, value: 8}
  - {type: point, at: 13, value: 12}
  - {type: point, at: 14, value: 20}
  - {type: point, at: 15, value: 10}
  - {type: point, at: 16, value: 15}
  - {type: point, at: 17, value: 8}
  - {type: point, at: 18, value: 12}
  - {type: point, at: 19, value: 20}
  - {type: point, at: 20, value: 10}
