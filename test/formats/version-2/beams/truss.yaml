nodes: {A: [0, 0], B: [8, 0], C: [4, 3]}
members: [A-B-C-A]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: 12}]
