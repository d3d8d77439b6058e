title: Inclined loads, with a thrust diagram
description: Only the pin can take the horizontal components, so the beam is stretched and squeezed as well as bent.
tags: [axial force]
length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 2, value: 20, angle: 60}
  - {type: point, at: 4, value: 10, angle: 135}
expect:
  - {what: Fx, at: 0, value: -2.929}
  - {what: Fy, at: 0, value: 13.904}
  - {what: Fy, at: 6, value: 10.488}
  - {what: N, at: 1, value: 2.929}
  - {what: N, at: 3, value: -7.071}
