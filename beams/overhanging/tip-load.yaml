title: Overhang, tip load
description: The beam levers on the roller, so the pin has to hold it down.
tags: [uplift, first steps]
length: 7
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 5}
loads:
  - {type: point, at: 7, value: 15}
expect:
  - {what: Fy, at: 0, value: -6}
  - {what: Fy, at: 5, value: 21}
  - {what: M, at: 5, value: -30}
  - {what: V, at: 5, side: left, value: -6}
  - {what: V, at: 5, side: right, value: 15}
