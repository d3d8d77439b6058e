import { quantity, word } from '../format/shape.js';
import { MOMENT } from '../quantity/dimension.js';
import { child, textOf } from '../tree.js';
import { AT, CONCENTRATED_HINTS, SIDE, sideAtHinge } from './concentrated.js';
import type { LoadFormat } from './kind.js';

export const moment: LoadFormat<'moment'> = {
  description: 'A couple.',
  synonyms: ['couple'],
  mistakenNames: ['torque', 'pointmoment', 'pointcouple', 'concentratedmoment', 'appliedmoment'],
  example: 'at: 2, value: 10, direction: cw',
  keys: {
    at: AT,
    value: quantity('The moment of the couple.'),
    direction: {
      ...word(
        ['cw clockwise', 'ccw anti-clockwise counter-clockwise acw'],
        'cw is clockwise, and ccw is counter-clockwise.',
      ),
      hints: { anticw: 'write ccw', countercw: 'write ccw', aclockwise: 'write ccw', cclockwise: 'write ccw' },
    },
    side: SIDE,
  },
  required: ['at', 'value', 'direction'],
  hints: {
    ...CONCENTRATED_HINTS,
    moment: 'did you mean value?',
    force: 'did you mean value? For a couple, that is the force times its lever arm',
  },

  read(node, reader, { hinges }) {
    const at = reader.position(child(node, 'at'), 'the couple');
    const value = reader.magnitude(child(node, 'value'), MOMENT, 'a couple');
    const direction = textOf(child(node, 'direction')) as 'cw' | 'ccw' | undefined;
    const side = sideAtHinge(node, at, hinges, 'hinge', 'couple', reader);
    return at && value && direction && { type: 'moment', at, value, direction, ...side };
  },
};
