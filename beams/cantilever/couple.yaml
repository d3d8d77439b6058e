title: Cantilever, couple
description: A couple bends the beam evenly between itself and the wall, with no shear at all.
tags: [pure bending]
length: 5
supports:
  - {type: fixed, at: 0}
loads:
  - {type: moment, at: 4, value: 30, direction: cw}
expect:
  - {what: Fy, at: 0, value: 0}
  - {what: Mz, at: 0, value: 30}
  - {what: M, at: 2, value: -30}
  - {what: M, at: 4, side: right, value: 0}
