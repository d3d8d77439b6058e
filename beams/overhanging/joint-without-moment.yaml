title: End load that puts zero moment at a joint
description: The load on the left tip is just enough to leave no moment at a joint 5 m along.
tags: [contraflexure]
length: 12
supports:
  - {type: pin, at: 2}
  - {type: roller, at: 10}
loads:
  - {type: point, at: 0, value: 114}
  - {type: uniform, from: 0, to: 12, value: 30}
  - {type: point, at: 12, value: 30}
expect:
  - {what: M, at: 5, value: 0}
  - {what: contraflexure, value: 8.4}
  - {what: zeroShear, value: 6.7}
  - {what: M, at: max, value: 43.35}
