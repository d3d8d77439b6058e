title: Overhang in kips and feet
description: The load on a short overhang relieves the span a little.
tags: [US units, contraflexure]
units: {length: ft, force: kip}
length: 11
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 10}
loads:
  - {type: point, at: 5, value: 10}
  - {type: point, at: 11, value: 6}
expect:
  - {what: Fy, at: 0, value: 4.4}
  - {what: Fy, at: 10, value: 11.6}
