title: Simple beam in pounds and feet
description: Two point loads on a span of ten feet.
tags: [US units]
units: {length: ft, force: lb}
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 10}
loads:
  - {type: point, at: 1, value: 100}
  - {type: point, at: 7, value: 200}
expect:
  - {what: Fy, at: 0, value: 150}
  - {what: Fy, at: 10, value: 150}
  - {what: V, at: 3, value: 50}
  - {what: M, at: 3, value: 250}
