/** 6 m with 12 kN at 2 m: reactions of 8 and 4 kN, and 16 kN·m under the load. */
export const SIMPLE_BEAM = `length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 2, value: 12}
`;
