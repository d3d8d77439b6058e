let: {L: 6 m, w: 10 kN/m}
length: L
supports: [{type: fixed, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}]
figure: {values: symbolic}
