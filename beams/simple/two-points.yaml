title: Short beam, two point loads
description: The shear is constant between loads, and the moment is greatest where it changes sign.
tags: [first steps]
length: 1.2
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 1.2}
loads:
  - {type: point, at: 0.4, value: 10}
  - {type: point, at: 1, value: 15}
expect:
  - {what: V, at: 0, value: 9.17}
  - {what: V, at: 0.7, value: -0.83}
  - {what: V, at: 1.2, value: -15.83}
  - {what: M, at: 0.4, value: 3.67}
  - {what: M, at: 1, value: 3.17}
