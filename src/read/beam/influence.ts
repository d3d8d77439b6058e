import { isZero } from '../../math/rational.js';
import type { Beam, Effect, Influenced, Side } from '../../model/beam.js';
import { HOLDS, INFLUENCED } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import { hintFor, POSITION_HINTS } from '../format/hints.js';
import { type ListShape, type MapShape, quantity, word } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import { SIZES } from '../sizes.js';
import type { MapNode, Node } from '../tree.js';
import { child, itemsOf, keyOf, textOf } from '../tree.js';
import { supportPosition } from './places.js';

const EFFECT: MapShape = {
  kind: 'map',
  noun: 'an influence line',
  description: 'A reaction, or a quantity at one section.',
  example: '{what: M, at: 4}',
  required: ['what', 'at'],
  hints: POSITION_HINTS,
  keys: {
    what: {
      ...word(INFLUENCED, 'A reaction (Fy, Mz), or the shear force, moment, slope or deflection at a section.'),
      hints: {
        ...hintFor(['r', 'reaction', 'ry'], 'write Fy, or Mz for the moment at a wall'),
        ...hintFor(['shear', 'q'], 'write V'),
        moment: 'write M for the bending moment, or Mz for a reaction',
      },
    },
    at: quantity('The position of the support or of the section.'),
    side: word(['left', 'right'], 'At a support or a hinge, the side that the section is on.'),
  },
};

export const INFLUENCE: ListShape = {
  kind: 'list',
  description: 'Influence lines, each for a unit load that acts downward.',
  item: EFFECT,
  size: SIZES.influence,
  example: `[${EFFECT.example}, …]`,
};

type Supported = Pick<Beam<Quantity>, 'supports' | 'hinges'>;

export function readInfluence(root: MapNode, beam: Supported, reader: FieldReader): Effect<Quantity>[] {
  const effects: Effect<Quantity>[] = [];
  for (const item of itemsOf(child(root, 'influence'))) {
    const effect = readEffect(item, root, beam, reader);
    if (!effect) continue;
    const isRepeat = effects.some(
      ({ what, at, side }) => what === effect.what && side === effect.side && at.value.equals(effect.at.value),
    );
    if (isRepeat) reader.report.warn(item, 'this influence line is listed twice', 'remove one');
    effects.push(effect);
  }
  return effects;
}

/** The `what`, `at` and `side` of an item of `influence` or of `expect`. */
export function readEffect(
  item: Node,
  root: MapNode,
  { supports, hinges }: Supported,
  reader: FieldReader,
): Effect<Quantity> | undefined {
  const { report } = reader;
  const what = textOf(child(item, 'what')) as Influenced | undefined;
  const side = textOf(child(item, 'side')) as Side | undefined;
  const place = child(item, 'at');
  const at = reader.position(place, 'the section');
  if (!what || !at || !place) return undefined;
  const support = supports.find((one) => one.at.value.equals(at.value));
  const where = reader.distance(at.value);

  if (what === 'Fy' || what === 'Mz') {
    if (side) report.error(keyOf(item, 'side'), 'a reaction takes no "side"', 'remove it');
    if (!support) return supportPosition(place, root, { supports }, reader) && undefined;
    const holds = what === 'Fy' ? HOLDS[support.type].y || support.ky : HOLDS[support.type].rotation || support.kr;
    const hint = what === 'Fy' ? 'ask for Mz' : 'ask for Fy, or for M, the bending moment';
    return holds
      ? { what, at }
      : report.error(place, `the ${support.type} support at ${where} has no reaction ${what}`, hint);
  }

  const ends = { left: isZero(at.value), right: reader.length?.value.equals(at.value) };
  if (side && ends[side]) {
    return report.error(
      child(item, 'side')!,
      `there is no beam to the ${side} of ${where}`,
      'remove side: at an end, the section just inside the beam is meant',
    );
  }
  const hinge = hinges.find((one) => one.at.value.equals(at.value));
  const jumps = {
    V: support && (HOLDS[support.type].y || support.ky),
    M: support && (HOLDS[support.type].rotation || support.kr),
    slope: hinge?.type === 'hinge',
    deflection: hinge?.type === 'shear',
  }[what];
  if (jumps && !side && !ends.left && !ends.right) {
    const message = `${what} is not the same on the two sides of the ${what === 'V' || what === 'M' ? 'support' : 'hinge'} at ${where}, so it needs a "side"`;
    return report.error(place, message, 'add side: left or side: right');
  }
  return { what, at, ...(side && { side }) };
}
