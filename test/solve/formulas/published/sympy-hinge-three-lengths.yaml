# Source: SymPy test_beam.py, test_apply_rotation_hinge (commit 02041c94).
let: {a: 2.9, b: 1.7, c: 2.3, P: 13.7, EI: 5300}
length: a + b + c
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: a + b + c}
hinges: [a]
loads:
  - {type: point, at: a + b, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P*c/(b + c)}
  - {what: Mz, at: 0, value: P*a*c/(b + c)}
  - {what: Fy, at: a + b + c, value: P*b/(b + c)}
