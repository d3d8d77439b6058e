title: One end fixed, the other guided
description: The guided end may sink but not turn, like the top of a column in a swaying frame.
tags: [indeterminate, contraflexure, deflection]
length: 3
supports:
  - {type: fixed, at: 0}
  - {type: guided, at: 3}
loads:
  - {type: point, at: 3, value: 12}
figure: {panels: [beam, shear, moment, deflection]}
expect:
  - {what: M, at: 0, value: -18}
  - {what: M, at: 3, value: 18}
  - {what: deflection, at: 3, value: -27}
