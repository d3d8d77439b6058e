import { type Phrase, type Text, text } from '../text.js';

/** The reactions and the movements of rollers on inclined surfaces. */
export const inclinedRollers = {
  tied: 'The reaction of a roller is square to its surface, so its two components are tied together:',
  tiedAndBalanced:
    'The reaction of a roller is square to its surface, so its two components are tied together, and the horizontal forces must balance:',
  part: (name: Phrase): Text => text`Part ${name}:`,
  wholeBeam: 'For the whole beam:',
  solvedTogether: 'Solved together, these equations give',
  slides:
    'An inclined roller follows its surface. It rises by its movement to the right, times the tangent of its slope.',
  unanchored:
    'No support holds this beam still along its axis, so these movements must be found together with the constants. Only their results are given here.',
  movesFrom: (anchor: Phrase): Text =>
    text`It moves away from ${anchor} by as much as the beam between them grows in length:`,
};
