title: Timber joist with a mass on it
description: A mass counts as its weight. The weight of the joist follows from its section and its density.
tags: [mass, self-weight, section]
length: 4
section: {shape: rectangle, b: 100 mm, h: 200 mm}
supports: [{type: pin, at: 0}, {type: roller, at: 4}]
loads:
  - {type: self-weight, density: 500 kg/m^3}
  - {type: point, at: 2, value: 200 kg}
figure: {panels: [beam, shear, moment]}
expect: [{what: Fy, at: 0, value: 120 kg}, {what: M, at: max, value: 220 kg*m}]
