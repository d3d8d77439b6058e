# Source: Propped cantilever with intermediate load, tquigley.com/?page_id=69 (its b is L - a).
let: {L: 7.3, a: 2.9, P: 13.7, EI: 5300}
length: L
supports:
  - {type: fixed, at: 0}
  - {type: roller, at: L}
loads:
  - {type: point, at: a, value: P}
EI: EI
figure: {values: symbolic}
expect:
  - {what: Fy, at: 0, value: P*(L - a)*(3*L^2 - (L - a)^2)/(2*L^3)}
  - {what: Fy, at: L, value: P*a^2*(3*L - a)/(2*L^3)}
  - {what: M, at: 0, value: P*(L - a)*((L - a)^2 - L^2)/(2*L^2)}
  - {what: M, at: a, value: P*a^2*(3*L^2 - 3*L*a - a*L + a*a)/(2*L^3)}
