title: Fixed beam, point load off centre
description: The nearer wall takes the larger moment.
tags: [indeterminate, contraflexure]
length: 8
supports:
  - {type: fixed, at: 0}
  - {type: fixed, at: 8}
loads:
  - {type: point, at: 3, value: 40}
expect:
  - {what: M, at: 0, value: -46.875}
  - {what: M, at: 8, value: -28.125}
