title: Cantilever fixed on the right
description: Working from the free end needs no reactions. The upward load eases the moment at the wall.
tags: [upward load]
length: 2
supports:
  - {type: fixed, at: 2}
loads:
  - {type: point, at: 0, value: 40}
  - {type: point, at: 1, value: -10}
expect:
  - {what: Fy, at: 2, value: 30}
  - {what: Mz, at: 2, value: -70}
