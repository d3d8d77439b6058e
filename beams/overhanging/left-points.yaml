title: Left overhang, two point loads
description: With point loads alone, the moment diagram is made of straight lines.
tags: [contraflexure, first steps]
length: 5
supports:
  - {type: pin, at: 1}
  - {type: roller, at: 5}
loads:
  - {type: point, at: 0, value: 5}
  - {type: point, at: 3, value: 20}
expect:
  - {what: V, at: 0.5, value: -5}
  - {what: V, at: 2, value: 11.25}
  - {what: V, at: 4, value: -8.75}
  - {what: M, at: 1, value: -5}
  - {what: M, at: 3, value: 17.5}
