title: Simple beam, couple
description: The reactions do not depend on where the couple acts. The moment diagram does.
tags: [uplift]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 7}
loads:
  - {type: moment, at: 2, value: 35, direction: cw}
expect:
  - {what: Fy, at: 0, value: -5}
  - {what: Fy, at: 7, value: 5}
  - {what: M, at: 2, side: left, value: -10}
  - {what: M, at: 2, side: right, value: 25}
  - {what: V, at: 1, value: -5}
