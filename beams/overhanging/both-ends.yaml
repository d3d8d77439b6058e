title: Overhangs at both ends
description: The tip loads lift the span, which leaves two points of contraflexure.
tags: [contraflexure]
length: 4.2
supports:
  - {type: pin, at: 0.6}
  - {type: roller, at: 3.6}
loads:
  - {type: point, at: 0, value: 20}
  - {type: uniform, from: 0.6, to: 3.6, value: 30}
  - {type: point, at: 4.2, value: 30}
expect:
  - {what: V, at: 0.3, value: -20}
  - {what: V, at: 0.6, side: right, value: 43}
  - {what: V, at: 3.6, side: left, value: -47}
  - {what: V, at: 4, value: 30}
  - {what: M, at: 0.6, value: -12}
  - {what: M, at: max, value: 18.82}
  - {what: M, at: 3.6, value: -18}
  - {what: contraflexure, value: 0.913}
  - {what: contraflexure, value: 3.153}
