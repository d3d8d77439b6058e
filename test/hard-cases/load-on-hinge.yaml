title: A load and a couple on a hinge
length: 9
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 9}
hinges: [4]
loads:
  - {type: point, at: 4, value: 20}
  - {type: moment, at: 4, value: 15, direction: cw, side: right}
