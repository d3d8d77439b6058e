title: Stresses in a rectangular beam
description: The greatest bending stress is M divided by bh²/6, and the greatest shear stress is one and a half times the mean.
tags: [section, stress, symbolic]
let: {L: 2, b: 0.1, h: 0.2, P: 5}
length: L
section: {shape: rectangle, b: b, h: h}
supports: [{type: fixed, at: 0}]
loads: [{type: point, at: L, value: P}]
figure: {values: symbolic, panels: [beam, moment, {stress: 0}]}
expect: [{what: tension, value: 6*P*L/(b*h^2)}, {what: shear, value: 3*P/(2*b*h)}]
