length: 6
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: uniform, value: 10, label: q}]
figure: {panels: [element]}
