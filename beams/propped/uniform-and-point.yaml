title: Propped cantilever
description: The prop is redundant. Its force is the one that brings the tip back to its level.
tags: [indeterminate, contraflexure]
length: 4
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: 4}
loads:
  - {type: uniform, from: 0, to: 4, value: 18}
  - {type: point, at: 2.5, value: 10}
expect:
  - {what: V, at: 0, value: 50.36}
  - {what: V, at: 4, value: -31.64}
  - {what: M, at: 0, value: -42.45}
  - {what: M, at: max, value: 27.21}
