title: In symbols
let: {L: 6, w: 10}
length: L
supports: [{type: fixed, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}]
figure: {values: symbolic}
expect: [{what: M, at: max, value: 9*w*L^2/128}, {what: slope, at: L, value: w*L^3/48}]
