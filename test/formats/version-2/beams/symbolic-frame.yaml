nodes: {A: [0, 0], B: [0, h], C: [L, h]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: P}]
figure: {values: symbolic, panels: [frame, moment]}
