import { type Phrase, type Text, text } from '../text.js';
import { list, plainList, plural } from './grammar.js';

type Way = 'upward' | 'downward';

const JUMPS = { hinge: 'the slope may jump at a hinge', shear: 'the deflection may jump at a shear hinge' };

/** `provided` is the message that gives the conditions of a formula: "for a > b". */
export const deflection = {
  title: 'Deflection',
  titleBy: { 'double-integration': 'Deflection, by double integration', macaulay: "Deflection, by Macaulay's method" },
  unsupported: 'The deflection cannot be found, because no supports fix the position of this beam.',
  straight: 'Nothing bends or moves the beam, so it stays straight.',
  onlyResults: (count: number): string =>
    `This beam has ${count} different equations of bending, so only the results of integrating them are given.`,
  caption: 'The elastic curve, exaggerated.',

  origin: (x: Phrase, point: Phrase): Text => text`In this step, ${x} is measured from ${point} along the whole beam.`,
  signs: (y: Phrase, slope: Phrase): Text =>
    text`The deflection ${y} is positive upward, and the slope ${slope} is positive counter-clockwise.`,
  onlyMoved: 'No force bends the beam, so its stiffness plays no part, and it stays straight.',
  onlyHeated:
    'No force bends the beam, so its stiffness plays no part. The curvature from the change of temperature is the only one.',
  law: (equation: Phrase): Text => text`A bending moment curves the beam according to ${equation}.`,
  steppedLaw: (curvature: Phrase, M: Phrase, isPartlyRigid: boolean): Text =>
    text`A bending moment gives a curvature ${curvature} of ${M} divided by the bending stiffness at that place${isPartlyRigid ? ', and none where the beam is rigid' : ''}.`,
  heated: 'The curvature from the change of temperature is added to that.',
  scaled: (EI: Phrase): Text => text`All equations are multiplied by ${EI}.`,
  noStiffness: (EI: Phrase): Text =>
    text`The stiffness ${EI} is not given, so it is taken as uniform and stays in the results.`,

  integrate: 'Put in the bending moment, and integrate twice.',
  ownConstants: 'Each stretch of the beam has its own equation, and so its own two constants.',
  stretch: (name: Phrase, range: Phrase): Text => text`For ${name}, where ${range}:`,

  brackets: 'Singularity brackets give the bending moment of the whole beam in one equation.',
  bracketRule: (bracket: Phrase, point: Phrase, value: Phrase): Text =>
    text`A bracket such as ${bracket} is zero before the point ${point}, and equals ${value} after it.`,
  bracketPowers:
    'A couple gives the power 0, a force the power 1, and a uniform load the power 2. A load that ends is cancelled from there on by an opposite one.',
  forcesInOrder: (x: Phrase, range: Phrase): Text => text`Taking the forces in the order of ${x}, for ${range}:`,
  furtherBrackets: 'Where the stiffness or the temperature changes, further brackets add the change in the curvature.',
  integrateBrackets: 'Integrate twice, and keep each bracket whole.',
  jumpsAreConstants:
    'The slope jumps at a hinge, and the deflection at a shear hinge. Each such jump is one more constant.',

  constantsHeading: 'The constants',
  springs: 'A spring gives way by the force or the moment in it, divided by its stiffness:',
  boundary: 'The supports give the boundary conditions:',
  continuity: (hinges: readonly (keyof typeof JUMPS)[]): string => {
    const exceptions = hinges.length > 0 ? `, except that ${plainList(hinges.map((type) => JUMPS[type]))}` : '';
    return `Where two stretches meet, they have the same slope and the same deflection${exceptions}. These are the continuity conditions:`;
  },
  elasticHinges: 'The jump in the slope at a hinge with a spring is known:',
  hingeLabel: (point: Phrase): Text => text`hinge ${point}`,
  spareConditions: (count: number): string =>
    `There ${plural(count, { one: 'is 1 more condition', other: `are ${count} more conditions` })} than constants, because the beam is indeterminate. That gives a check on the reactions.`,
  constants: 'Together, these equations give',

  curveHeading: 'The elastic curve',
  curve: 'With the constants put in, the deflection is given by',
  values: 'The slope and the deflection at each point follow from it:',

  greatestHeading: 'The greatest deflection',
  greatestRule: 'The deflection is greatest where the slope is zero, or else at an end or a hinge.',
  greatestAt: (way: Way, point: Phrase, isLevel: boolean, provided?: Phrase): Text =>
    text`The greatest ${way} deflection is at ${point}${isLevel ? ', where the slope is zero' : ''}${provided ? text`, ${provided}` : ''}:`,
  greatestIn: (way: Way, portion: Phrase, provided?: Phrase): Text =>
    text`The greatest ${way} deflection is in ${portion}${provided ? text`, ${provided}` : ''}:`,
  greatestNumerically: (way: Way, portion: Phrase, equation: Phrase, provided?: Phrase): Text =>
    text`The greatest ${way} deflection is in ${portion}${provided ? text`, ${provided}` : ''}. Solve ${equation} numerically:`,
  greatestUnsolved: (way: Way, portion: Phrase, equation: Phrase, hasWorking: boolean): Text =>
    text`The greatest ${way} deflection is in ${portion}, where ${equation}${hasWorking ? ':' : '.'}`,
  sameAt: (places: readonly Phrase[]): Text => text`The deflection is the same at ${list(places)}.`,
};
