title: Roller on a slope
description: The reaction is square to the surface, so it also presses along the beam.
tags: [inclined roller]
length: 6
supports: [{type: pin, at: 0}, {type: roller, at: 6, incline: 30}]
loads: [{type: point, at: 2, value: 12}]
expect: [{what: Fy, at: 6, value: 4}, {what: Fx, at: 6, value: -4*tan(30)}]
