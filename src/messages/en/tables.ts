/** Words around parts that are already typeset. */
type Line<Part> = readonly (string | Part)[];

type Bound = 'max' | 'min';

/** The tables of results beside a figure in the gallery. */
export const tables = {
  reactions: 'Reactions',
  principalValues: 'Principal values',
  barForces: 'Forces in the bars',
  worstAnywhere: 'Worst values anywhere',
  worstReactions: 'Worst reactions',
  worstReactionsAndSections: 'Worst reactions and sections',
  peaks: 'Peaks of the influence lines',

  senses: {
    Fx: { positive: 'to the right', negative: 'to the left' },
    Fy: { positive: 'upward', negative: 'downward' },
    Mz: { positive: 'counter-clockwise', negative: 'clockwise' },
    N: { positive: 'tension', negative: 'compression' },
  },
  subscripts: { max: 'max', min: 'min', tension: 't', compression: 'c', left: 'left', right: 'right' },
  extremeOf: <Part>(bound: Bound, effect: Part): Line<Part> => [`${bound}\u00a0`, effect],
  at: <Part>(places: Part): Line<Part> => ['at\u00a0', places],
  loadAt: <Part>(place: Part): Line<Part> => ['load at\u00a0', place],
  inMember: <Part>(member: Part): Line<Part> => ['in\u00a0', member],
  provided: <Part>(remark: Part, conditions: Part): Line<Part> => [remark, ', for ', conditions],
  /** The head of the row that says when all the formulas hold. */
  holdFor: 'for',
  likeDrawn: 'proportions like those drawn',
  noFormula: 'has no short formula',
  zeroWithNoFormula: 'at a place that has no short formula',
};
