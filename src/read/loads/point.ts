import { isZero, rational, ZERO } from '../../math/rational.js';
import type { FieldReader } from '../field-reader.js';
import { quantity, word } from '../format/shape.js';
import { ANGLE, FORCE, LENGTH } from '../quantity/dimension.js';
import { constant, type Quantity } from '../quantity/quantity.js';
import { child, keyOf, type Node, textOf } from '../tree.js';
import { AT, CONCENTRATED_HINTS, DIRECTIONS, SIDE, sideAtHinge } from './concentrated.js';
import type { LoadFormat } from './kind.js';

const ANGLES: Readonly<Record<string, number>> = { right: 0, down: 90, left: 180, up: 270 };

export const point: LoadFormat<'point'> = {
  description: 'A concentrated force.',
  synonyms: ['concentrated'],
  mistakenNames: ['force', 'pointforce', 'concentratedforce'],
  example: 'at: 2, value: 10',
  keys: {
    at: AT,
    value: quantity('The force. A positive force acts down, or along the angle or direction if you give one.'),
    angle: quantity('Where the arrow points, in degrees clockwise from +x. 0 is right, and 90 (the default) is down.'),
    direction: word(DIRECTIONS, 'Where the arrow points. Give either this or angle.'),
    arm: {
      kind: 'map',
      noun: 'an arm',
      description: 'A rigid bracket. The force acts at its tip.',
      keys: {
        x: quantity('How far the tip is to the right of at.'),
        y: quantity('How far the tip is above the beam.'),
      },
      example: '{x: 0.5, y: 1}',
    },
    side: SIDE,
  },
  required: ['at', 'value'],
  hints: {
    ...CONCENTRATED_HINTS,
    force: 'did you mean value?',
    moment: 'a couple is a separate load: write {type: moment, at: …, value: …, direction: …}',
  },

  read(node, reader, { hinges }) {
    const at = reader.position(child(node, 'at'), 'the load');
    const value = reader.magnitude(child(node, 'value'), FORCE, 'a point load');
    const angle = readAngle(node, reader);
    const [x = constant(ZERO), y = constant(ZERO)] = ['x', 'y'].map((key) =>
      reader.quantity(child(child(node, 'arm'), key), LENGTH, 'an arm'),
    );
    const bracket =
      isZero(x.value) && isZero(y.value)
        ? {}
        : { arm: { x, y }, ...sideAtHinge(node, at, hinges, 'hinge', 'bracket', reader) };
    const side =
      isZero(angle.value.mod(180)) && !reader.usesNames(child(node, 'angle'))
        ? {}
        : sideAtHinge(node, at, hinges, 'shear', 'load', reader);
    return at && value && { type: 'point', at, value, angle, ...bracket, ...side };
  },
};

function readAngle(node: Node, reader: FieldReader): Quantity {
  if (child(node, 'angle') && child(node, 'direction')) {
    const hint =
      'remove direction, and measure the angle clockwise from +x: 30 points 30° below right, and 150 points 30° below left';
    reader.report.error(keyOf(node, 'direction'), 'a point load has both "angle" and "direction"', hint);
  }
  const angle = reader.quantity(child(node, 'angle'), ANGLE, 'the angle');
  return angle ?? constant(rational(ANGLES[textOf(child(node, 'direction')) ?? 'down']!));
}
