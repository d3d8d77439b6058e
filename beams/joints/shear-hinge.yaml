title: Shear hinge
description: No shear force passes the joint, so each part carries its own load. The two parts slide past each other.
tags: [shear hinge, deflection]
length: 6
EI: 10000
supports: [{type: fixed, at: 0}, {type: roller, at: 6}]
hinges: [{at: 2, type: shear}]
loads: [{type: uniform, value: 4}]
figure: {panels: [beam, shear, moment, deflection]}
expect: [{what: Fy, at: 6, value: 16}, {what: M, at: 2, value: 32}]
