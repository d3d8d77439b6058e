title: Gable frame
nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
members:
  - A-B-C
  - {from: C, to: D, release: from, EI: 30000}
  - E-D
EI: 20000
EA: 900000
supports:
  - {type: fixed, at: A}
  - {type: pin, at: E, settlement: 5 mm}
loads:
  - {type: uniform, on: [BC, CD], value: 6, per: projection}
  - {type: point, at: B, value: 8, direction: right}
  - {type: moment, on: ED, at: 1, value: 10, direction: cw}
expect:
  - {what: M, on: ED, at: E, value: 0}
figure:
  panels: [frame, moment, deflection]
