title: Overhang, tip couple
description: The two reactions form a couple that balances the applied one.
tags: [uplift]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: moment, at: 7, value: 30, direction: cw}
expect:
  - {what: Fy, at: 0, value: -6}
  - {what: Fy, at: 5, value: 6}
  - {what: M, at: 5, value: -30}
  - {what: M, at: 7, value: -30}
  - {what: V, at: 6, value: 0}
