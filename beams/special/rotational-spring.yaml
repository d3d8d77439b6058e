title: A partly fixed end
description: A rotational spring of 3EI/L gives half the moment of a wall.
tags: [indeterminate, spring]
length: 6
supports:
  - {type: pin, at: 0, kr: 6000}
  - {type: roller, at: 6}
EI: 12000
loads:
  - {type: uniform, value: 10}
expect:
  - {what: M, at: 0, value: -22.5}
  - {what: Fy, at: 6, value: 26.25}
