title: Simple beam, central couple
description: The moment jumps by the whole couple, from one sign to the other.
tags: [uplift]
length: 4
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 4}
loads:
  - {type: moment, at: 2, value: 20, direction: cw}
expect:
  - {what: Fy, at: 0, value: -5}
  - {what: Fy, at: 4, value: 5}
  - {what: M, at: 2, side: left, value: -10}
  - {what: M, at: 2, side: right, value: 10}
  - {what: V, at: 1, value: -5}
