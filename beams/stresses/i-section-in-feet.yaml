title: Overhanging I-beam in feet and kips
description: The file names no units of its own, so it is drawn in those that it is written in.
tags: [section, stress, deflection]
length: 26 ft
E: 29000 ksi
section: {shape: I, b: 8 in, h: 12 in, tf: 0.5 in, tw: 0.4 in}
supports: [{type: pin, at: 0}, {type: roller, at: 20 ft}]
loads: [{type: uniform, to: 20 ft, value: 1.5 kip/ft}, {type: point, at: 26 ft, value: 5 kip}]
figure: {panels: [beam, shear, moment, deflection, {stress: 20 ft}]}
expect: [{what: Fy, at: 0, value: 13.5 kip}, {what: M, at: 20 ft, value: -30 kip*ft}]
