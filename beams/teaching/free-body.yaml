title: The free body
description: The supports give way to their reactions, and each distributed load to a resultant at its centroid.
tags: [free body]
length: 9
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 9}
loads:
  - {type: linear, from: 0, to: 3, start: 0, end: 12}
  - {type: uniform, from: 3, to: 7, value: 12}
  - {type: point, at: 8, value: 15}
figure: {reactions: false, panels: [beam, free-body]}
expect:
  - {what: Fy, at: 9, value: 44}
  - {what: Fy, at: 0, value: 37}
