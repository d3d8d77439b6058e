import { type Phrase, type Text, text } from '../text.js';
import { list, plural } from './grammar.js';

/** Where V and M change sign. A sentence ends in a colon if its working follows. */
export const zeros = {
  extremaTitle: 'Zero shear and extreme moments',
  extremaRule: (M: Phrase, V: Phrase): Text => text`${M} has a local extreme where ${V} changes sign.`,
  noExtrema: (M: Phrase, V: Phrase, momentJumps: boolean): Text =>
    text`Here ${V} does not change sign inside the beam, so the greatest moment is at an end${momentJumps ? text` or beside a jump in ${M}` : ''}.`,
  localMaximum: '(local maximum)',
  localMinimum: '(local minimum)',
  constantMoment: (M: Phrase, V: Phrase, portions: readonly Phrase[]): Text =>
    text`${V} is zero all along ${list(portions)}, so ${M} is constant there:`,
  shearJumps: (V: Phrase, places: readonly Phrase[]): Text => text`${V} jumps across zero at ${list(places)}:`,

  contraflexureTitle: 'Points of contraflexure',
  contraflexureRule: (M: Phrase): Text =>
    text`At a point of contraflexure ${M} passes through zero and changes sign, and the curvature reverses.`,
  noContraflexure: 'This beam has none.',
  reversesAt: (places: readonly Phrase[], M: Phrase, hasOthers: boolean): Text =>
    text`The curvature ${hasOthers ? 'also' : 'still'} reverses at ${list(places)}, where a couple makes ${M} jump across zero.`,
  reversesAcross: (portions: readonly Phrase[], M: Phrase, hasOthers: boolean): Text =>
    text`The curvature ${hasOthers ? 'also' : 'still'} reverses across ${list(portions)}, where ${M} is zero.`,

  /** `provided` is the message that gives the conditions of a formula: "for a > b". */
  holds: (provided: Phrase): Text => text`What follows holds ${provided}.`,
  atPoint: (field: Phrase, point: Phrase, isHinge: boolean, x: Phrase, hasWorking: boolean): Text =>
    text`${field} passes through zero at ${isHinge ? text`the hinge ${point}` : point}, where ${x}${hasWorking ? ':' : '.'}`,
  numerically: (interval: Phrase, equation: Phrase, hasWorking: boolean): Text =>
    text`In the interval ${interval}, solve ${equation} numerically${hasWorking ? ':' : '.'}`,
  inInterval: (interval: Phrase): Text => text`In the interval ${interval}:`,
  rootsInside: (interval: Phrase, count: number): Text =>
    text`In the interval ${interval}, taking the ${plural(count, { one: 'root', other: 'roots' })} inside it:`,
  noShortSolution: 'This equation has no short solution in symbols. Solve it once the numbers are known.',
};
