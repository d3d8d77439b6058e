title: Cantilever with a rigid extension
description: The first half bends. The second half stays straight, and only follows its slope.
tags: [rigid, deflection]
length: 4
EI: [{to: 2, value: 1000}, {from: 2, value: rigid}]
supports: [{type: fixed, at: 0}]
loads: [{type: point, at: 4, value: 6}]
figure: {panels: [beam, moment, deflection]}
expect: [{what: deflection, at: 4, value: -112 mm}, {what: slope, at: 4, value: -0.036}]
