title: Fixed beam with one wall turned
description: The end moments are 4EI/L and 2EI/L times the rotation, as in the slope-deflection method.
tags: [rotation, deflection]
length: 5
EI: 10000
supports: [{type: fixed, at: 0, rotation: 0.002}, {type: fixed, at: 5}]
figure: {panels: [beam, shear, moment, deflection]}
expect: [{what: Mz, at: 0, value: 16}, {what: Mz, at: 5, value: 8}]
