title: Cantilever under a load that grows as a square root
description: The load is two thirds of the rectangle around it, and its centroid lies three fifths of the way from the free end.
tags: [function]
length: 4
supports: [{type: fixed, at: 4}]
loads: [{type: function, value: 9*sqrt(x/4)}]
expect: [{what: Fy, at: 4, value: 24}, {what: M, at: 4, value: -192/5}]
