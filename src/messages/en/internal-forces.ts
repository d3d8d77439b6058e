import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

/** The table of characteristic points, whose first column other tables share. */
export const points = {
  title: 'Characteristic points and intervals',
  rule: 'The characteristic points are the ends of the beam and the places where there is a support or a hinge, or where the loading or the stiffness changes. Between two neighbouring points, each internal force has a single equation.',
  count: (points: number, intervals: number): string =>
    `This beam has ${points} such points and ${intervals} ${plural(intervals, { one: 'interval', other: 'intervals' })}.`,
  pointHeading: 'Point',
  sideCell: (point: Phrase, side: 'left' | 'right'): Text => text`${point}, ${side}`,
  featuresHeading: 'What is there',
  /** Each feature is itself a message, such as those below. */
  featuresCell: (features: readonly string[]): string => features.join(', '),
  freeEnd: 'free end',
  changeOfStiffness: 'change of stiffness',
  namedPoint: 'named point',
};

type Way = 'upward' | 'downward';

/** The opening of the step that cuts a beam in each interval. */
export const internalForces = {
  title: 'Internal forces',
  cutInEach: 'Cut the beam in each interval, and keep the part in which the coordinate of that interval starts.',
  cutAt: (x: Phrase): Text => text`Cut the beam at ${x}, and keep the part that has fewer forces on it.`,
  equilibrium:
    'The internal forces on the cut face, taken in their positive senses, hold that part in equilibrium. So each is the sum of what acts on the part.',
  momentSign: (M: Phrase): Text => text`The bending moment ${M} is positive when the beam sags.`,
  shearSign: (V: Phrase, left: Way, right: Way): Text =>
    text`The shear force ${V} is positive when the resultant of the forces on the left acts ${left}, or when the resultant on the right acts ${right}.`,
  relation: (law: Phrase): Text => text`With these signs, ${law}.`,
  axialSign: (N: Phrase): Text => text`The axial force ${N} is positive in tension.`,
  noAxialForce: (N: Phrase): Text => text`The axial force ${N} is zero throughout.`,
  integration: (forces: readonly Phrase[], M: Phrase): Text =>
    text`A distributed load that the section cuts is integrated up to the section: once for ${list(forces, 'disjunction')}, and twice for ${M}.`,
};
