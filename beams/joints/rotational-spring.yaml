title: Cantilever with a rotational spring at its tip
description: The spring resists the turn of the tip, but lets it sink.
tags: [spring, deflection]
length: 4
EI: 1000
supports: [{type: fixed, at: 0}, {type: spring, at: 4, kr: 250}]
loads: [{type: point, at: 4, value: 10}]
figure: {panels: [beam, moment, deflection]}
expect: [{what: Mz, at: 4, value: 10}, {what: Mz, at: 0, value: 30}]
