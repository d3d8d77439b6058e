length: 6
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads:
  - {type: linear, to: 3, start: 0, end: 4, label: w_0}
  - {type: point, at: 4, value: 9, label: P_1}
  - {type: moment, at: 5, value: 6, direction: cw, label: wL^2}
figure: {panels: [beam], reactions: false}
