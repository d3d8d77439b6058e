title: Simple beam, point and uniform load
description: The shear changes sign under the point load, so the moment peaks there.
tags: [first steps]
length: 8
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 8}
loads:
  - {type: point, at: 2, value: 100}
  - {type: uniform, from: 4, to: 8, value: 20}
expect:
  - {what: Fy, at: 0, value: 95}
  - {what: Fy, at: 8, value: 85}
  - {what: V, at: 2, side: left, value: 95}
  - {what: V, at: 2, side: right, value: -5}
  - {what: V, at: 4, value: -5}
  - {what: M, at: 2, value: 190}
  - {what: M, at: 4, value: 180}
