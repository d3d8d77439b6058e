title: Stresses in a T-beam
description: The centroid lies near the flange, so the tension at the bottom is twice the compression at the top.
tags: [section, stress, deflection]
length: 2
E: 200 GPa
section: {shape: T, b: 100 mm, h: 120 mm, tf: 20 mm, tw: 20 mm}
supports: [{type: pin, at: 0}, {type: roller, at: 2}]
loads: [{type: point, at: 1, value: 8}]
figure: {panels: [beam, moment, deflection, {stress: 1}]}
expect:
  - {what: tension, value: 60 MPa}
  - {what: compression, value: 30 MPa}
  - {what: shear, value: 2.4 MPa}
  - {what: deflection, at: 1, value: -1.25 mm}
