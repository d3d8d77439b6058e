title: No loads at all
length: 5
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
