import { type Phrase, type Text, text } from '../text.js';
import { theOnesAt } from './features.js';
import { list, plural } from './grammar.js';

type Phrases = readonly Phrase[];

/** The reactions of a beam, by statics. */
export const reactions = {
  title: 'Reactions',
  titleWithoutSupports: 'Equilibrium',
  signs: 'Take forces as positive upward and to the right, and moments as positive counter-clockwise.',
  caption: (hasHinges: boolean, hasReactions: boolean): string =>
    `${hasHinges ? 'The free bodies of the parts' : 'The free body'}${hasReactions ? ', with each reaction drawn in the direction in which it acts' : ''}.`,

  cut: (hinges: Phrases, supports: Phrases): Text => {
    const [first, second] = [
      ...theOnesAt('hinge', hinges).map((places) => text`${places}, where the moment is zero`),
      ...theOnesAt('support', supports).map((places) => text`${places}, where the moment is now known`),
    ];
    return text`Cut the beam just right of ${first!}${second ? text`, and of ${second}` : ''}.`;
  },
  shearAtCuts: (count: number, shear: Phrase, onLeft: 'upward' | 'downward'): Text => {
    const force = plural(count, {
      one: text`The shear force there, ${shear},`,
      other: text`The shear force at a cut, such as ${shear},`,
    });
    return text`${force} is positive ${onLeft} on the left part and ${onLeft === 'upward' ? 'downward' : 'upward'} on the right one.`;
  },
  cutAtShearHinges: (places: Phrases, moment: Phrase): Text =>
    text`Cut the beam at ${list(theOnesAt('shear hinge', places))}, where the shear force is zero. The bending moment ${moment} is positive counter-clockwise on the left part and clockwise on the right one.`,
  loadsPastCuts: (places: Phrases): Text =>
    plural(places, {
      one: text`The load at ${list(places)} is fixed to the part on the right, beyond the cut.`,
      other: text`The loads at ${list(places)} are fixed to the part on the right, beyond the cut.`,
    }),
  order: 'Each part gives two equations, so start with one that has no more than two unknowns.',
  part: (name: Phrase): Text => text`Part ${name}`,
  fromNeighbours: (values: Phrases): Text =>
    text`From the ${plural(values, { one: 'part', other: 'parts' })} next to it, ${list(values)}.`,
  leftToFind: (unknowns: Phrases): Text => text`That leaves ${list(unknowns)} to find:`,
  onlyToFind: (unknowns: Phrases): Text => text`This part has only ${list(unknowns)} to find:`,
  forWhole: 'For the whole beam:',
  withRedundants: (count: number): string =>
    `With the ${plural(count, { one: 'redundant', other: 'redundants' })} known, equilibrium of the whole beam gives the other reactions:`,
  whole: 'The whole beam',
  loadsBalance: 'The loads balance each other:',
  check: 'As a check, take an equation for the whole beam that has not been used:',

  /** Where there are too many reactions to name, there is no `equation`. */
  noAxialLoad: (equation: Phrase | undefined): Text =>
    text`No load acts along the beam, so ${equation ?? 'the horizontal reactions are zero'}.`,
  horizontalLoadsBalance: 'The horizontal loads balance each other:',
  horizontalBalance: 'The horizontal forces must balance:',
  axialRedundants: (names: Phrases): Text =>
    text`Along the beam, take ${list(names)} as the ${plural(names, { one: 'redundant', other: 'redundants' })}. The beam cannot change its length between two supports that hold it horizontally.`,
  stretchByForces:
    'A force between the two supports stretches the length from the left support to the force. A force at or beyond the right support stretches the whole length between them. The axial stiffness is uniform, so the products of each force and its length must add up to zero:',
  stretchByIntervals: (isHeated: boolean): string =>
    `The mean axial force of an interval is the reaction of the right support plus the mean of what the other forces to its right give. The interval gets longer by that force times its length, divided by its axial stiffness${isHeated ? ', and by its thermal strain times its length' : ''}. These gains must add up to zero:`,
  thenEquilibrium: 'Equilibrium then gives',
};
