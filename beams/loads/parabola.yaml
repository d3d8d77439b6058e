title: Parabolic load given by its equation
description: The intensity is 12x − 2x² kN/m. It is a polynomial, so the results are exact.
tags: [function]
length: 6
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: function, value: 12x - 2x^2}]
expect: [{what: Fy, at: 0, value: 36}, {what: M, at: 3, value: 135/2}]
