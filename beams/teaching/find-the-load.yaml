title: Find the load
description: What load P on the tip leaves no moment at the joint J?
tags: [unknown load]
length: 12
supports:
  - {type: pin, at: 2}
  - {type: roller, at: 10}
points: {J: 5}
loads:
  - {type: point, at: 0, value: P}
  - {type: uniform, value: 30}
  - {type: point, at: 12, value: 30}
find: {symbol: P, what: M, at: J, value: 0}
expect:
  - {what: V, at: 0, value: -114}
  - {what: M, at: J, value: 0}
  - {what: M, at: max, value: 43.35}
