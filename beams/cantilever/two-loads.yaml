title: Cantilever, two point loads
description: Each load adds a step to the shear and a kink to the moment.
tags: [first steps]
length: 3.5
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: 0.5, value: 4.5}
  - {type: point, at: 3.5, value: 3}
expect:
  - {what: Fy, at: 0, value: 7.5}
  - {what: Mz, at: 0, value: 12.75}
