title: Cantilever, partial uniform load
description: Shear and moment both fade to zero where the load ends.
tags: [first steps]
length: 5
supports:
  - {type: fixed, at: 0}
loads:
  - {type: uniform, from: 0, to: 4, value: 15}
expect:
  - {what: Fy, at: 0, value: 60}
  - {what: Mz, at: 0, value: 120}
  - {what: M, at: 0, value: -120}
  - {what: V, at: 4, value: 0}
