title: A beam of 200 m
length: 200
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 60}
  - {type: roller, at: 140}
  - {type: roller, at: 200}
loads:
  - {type: uniform, value: 250}
  - {type: point, at: 100, value: 12000}
