title: Overhang under its own weight
description: A beam of 100 N per metre carries nothing but itself.
tags: [contraflexure]
units: {length: m, force: N}
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: uniform, from: 0, to: 6, value: 100}
expect:
  - {what: Fy, at: 0, value: 240}
  - {what: Fy, at: 5, value: 360}
  - {what: M, at: max, value: 288}
  - {what: zeroShear, value: 2.4}
