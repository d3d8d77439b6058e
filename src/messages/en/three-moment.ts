import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

export const threeMoment = {
  title: 'The support moments, by the three-moment equation',
  moments: (names: readonly Phrase[], supports: readonly Phrase[]): Text =>
    text`Let ${list(names)} be the bending moments over ${list(supports)}, with sagging positive.`,
  atCouple: 'Where a couple acts at an inner support, take the moment just right of it.',
  law: (own: Phrase, left: Phrase, right: Phrase): Text =>
    text`The slope is the same on both sides of a support. This ties its moment ${own} to the moments ${left} and ${right} at its left and right neighbours:`,
  spans: (lengths: readonly Phrase[], loadTerms: readonly Phrase[]): Text =>
    text`The two spans have the lengths ${list(lengths)}, and the load terms ${list(loadTerms)}.`,
  factors: (left: Phrase, right: Phrase, EI: Phrase): Text =>
    text`The factor ${left} or ${right} is ${EI} divided by the stiffness of the span.`,
  settlement: (name: Phrase): Text => text`Each ${name} is the settlement of a support.`,
  rotation:
    'The rotation of a fixed support takes the place of the fraction for the span beyond it. It is positive if it lifts that span.',
  knownMoments: 'At an outer support that is free to turn, the moment follows from the loads beyond it:',

  loadTerm: (name: Phrase, near: Phrase, far: Phrase): Text =>
    text`The load term ${name} belongs to the equation at ${near}, and to the span whose far support is ${far}.`,
  loadTermRule: (length: Phrase): Text =>
    text`Take that span as simply supported. Its load term is 6 times the moment of its bending moment diagram about the far support, divided by its length ${length}.`,
  uniform: (w: Phrase, term: Phrase): Text => text`A uniform load ${w} over the whole span adds ${term}.`,
  force: (P: Phrase, s: Phrase, term: Phrase): Text =>
    text`A downward force ${P} at a distance ${s} from the far support adds ${term}.`,
  spread: (w: Phrase, s: Phrase, integrand: Phrase): Text =>
    text`A distributed load ${w} adds the integral of ${integrand} over its length, with ${s} measured from the far support.`,
  couple: (C: Phrase, s: Phrase, term: Phrase): Text =>
    text`A clockwise couple ${C} at a distance ${s} from the far support adds ${term} if that support is on the left, and subtracts it otherwise.`,
  thermal: 'A curvature from a change of temperature acts like a moment of that curvature times the stiffness.',

  beyondWall: 'At a fixed support, the span beyond it has the length zero, and so drops out.',
  equations: (count: number): string =>
    plural(count, {
      one: 'The equation for the unknown moment is',
      other: 'There is one equation for each unknown moment:',
    }),
  equationLabel: (support: Phrase): Text => text`At ${support}`,
  wallCouples: 'The couple that a fixed support exerts on the beam is positive counter-clockwise:',
};
