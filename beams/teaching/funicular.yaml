title: The funicular polygon
description: Reactions and moments found with a ruler and a set square.
tags: [graphic statics]
length: 10
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 10}
loads:
  - {type: point, at: 2, value: 30}
  - {type: point, at: 5, value: 40}
  - {type: point, at: 8, value: 20}
figure: {panels: [beam, funicular]}
expect:
  - {what: Fy, at: 0, value: 48}
  - {what: M, at: 2, value: 96}
  - {what: M, at: 5, value: 150}
  - {what: M, at: 8, value: 84}
