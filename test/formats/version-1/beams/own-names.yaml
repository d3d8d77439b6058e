title: Names that later became functions and constants
let: {pi: 3, sin: 2, sqrt: 4, cos: 6, tan: 1}
length: cos
supports: [{type: pin, at: 0}, {type: roller, at: cos}]
loads: [{type: point, at: sin, value: pi*sqrt + tan}]
expect: [{what: Fy, at: 0, value: 26/3}]
