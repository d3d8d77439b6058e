import { type Phrase, type Text, text } from '../text.js';

/** The gallery's table of standard beams. */
export const formulaTable = {
  title: 'Beam formulas',
  description: 'Diagrams, reactions, shear forces, moments, slopes and deflections of the standard beams.',
  introduction: (cases: number, EI: Phrase): Text =>
    text`Here are the ${cases} standard cases. Every formula was computed by beamfig, for a constant stiffness ${EI}. The values on the diagrams hold for proportions like those drawn. The formulas beside them hold for all proportions, unless they give a condition.`,
  signs: ({ x, R, y, slope, M }: Readonly<Record<'x' | 'R' | 'y' | 'slope' | 'M', Phrase>>): Text =>
    text`The distance ${x} is measured from the left end. Reactions ${R} and deflections ${y} are positive upward. Slopes ${slope} and the moment reactions of walls are positive counter-clockwise. The bending moment ${M} is positive when the beam sags.`,

  groups: {
    'simple-beams': 'Simple beams',
    cantilevers: 'Cantilevers',
    'overhanging-beams': 'Overhanging beams',
    'propped-cantilevers': 'Propped cantilevers',
    'fixed-beams': 'Fixed beams',
    'two-equal-spans': 'Two equal spans',
    'two-unequal-spans': 'Two unequal spans',
  },
  cases: {
    uniform: 'Uniform load',
    uniformAtEnd: 'Uniform load at one end',
    uniformOnPart: 'Uniform load on any part',
    risingToEnd: 'Load rising to one end',
    risingToCentre: 'Load rising to the centre',
    pointAtCentre: 'Point load at the centre',
    pointAnywhere: 'Point load at any place',
    twoPoints: 'Two equal point loads, placed symmetrically',
    coupleAtEnd: 'Couple at one end',
    coupleAnywhere: 'Couple at any place',
    uniformAtWall: 'Uniform load next to the wall',
    fallingToFreeEnd: 'Load falling to the free end',
    pointAtFreeEnd: 'Point load at the free end',
    coupleAtFreeEnd: 'Couple at the free end',
    uniformOnOverhang: 'Uniform load on the overhang',
    uniformBetweenSupports: 'Uniform load between the supports',
    pointOnOverhang: 'Point load at the end of the overhang',
    risingToWall: 'Load rising to the wall',
    settlement: 'One support settles',
    uniformOnOneSpan: 'Uniform load on one span',
    pointOnOneSpan: 'Point load at the centre of one span',
    uniformAtEachEnd: 'Uniform load at each end',
    twoPointsAnywhere: 'Two equal point loads at any places',
    twoUnequalPoints: 'Two unequal point loads at any places',
    pointBetweenSupports: 'Point load at any place between the supports',
    uniformWithTwoOverhangs: 'Uniform load, with an overhang at each end',
    pointAnywhereOnOneSpan: 'Point load at any place on one span',
    pointOnEachSpan: 'Point load at the centre of each span',
  },

  reactions: 'Reactions',
  endSlopes: 'End slopes',
  curves: { V: 'Shear force', M: 'Bending moment', deflection: 'Elastic curve' },
  /** `only` is for a beam that bends or moves one way. */
  extremes: {
    M: { only: 'Greatest moment', max: 'Greatest sagging', min: 'Greatest hogging' },
    deflection: { only: 'Greatest deflection', max: 'Greatest rise', min: 'Greatest sag' },
  },
  noFormula: 'It has no short formula.',
  at: (position: Phrase, proviso?: Phrase): Text => (proviso ? text`at ${position}, ${proviso}` : text`at ${position}`),
  inRange: (range: Phrase): Text => text`for ${range}`,
};
