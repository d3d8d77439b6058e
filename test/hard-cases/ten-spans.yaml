title: Ten spans
length: 50
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
  - {type: roller, at: 10}
  - {type: roller, at: 15}
  - {type: roller, at: 20}
  - {type: roller, at: 25}
  - {type: roller, at: 30}
  - {type: roller, at: 35}
  - {type: roller, at: 40}
  - {type: roller, at: 45}
  - {type: roller, at: 50}
loads:
  - {type: uniform, value: 12}
