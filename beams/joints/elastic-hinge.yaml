title: Cantilever with an elastic joint
description: The tip sinks by PL³/3EI, and by the turn of the joint times the last three metres.
tags: [spring, deflection]
length: 4
EI: 1000
supports: [{type: fixed, at: 0}]
hinges: [{at: 1, kr: 500}]
loads: [{type: point, at: 4, value: 800 N}]
figure: {panels: [beam, moment, deflection]}
expect: [{what: deflection, at: 4, value: -(0.8*4^3/3000 + 3*2.4/500)}]
