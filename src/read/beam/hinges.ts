import { isZero } from '../../math/rational.js';
import { type Hinge, HOLDS, type Support } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import { aliases, POSITION_HINTS } from '../format/hints.js';
import { type EitherShape, quantity, word } from '../format/shape.js';
import { MOMENT } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import { hasStiffness, reportMissingStiffness } from '../stiffness.js';
import { isSamePlace } from '../supports/supports.js';
import { child, itemsOf, keyOf, type MapNode, type Node, textOf } from '../tree.js';

const AT = quantity('A position, measured from the left end.');

export const HINGE: EitherShape = {
  kind: 'either',
  description: 'A joint between two parts of the beam.',
  scalar: AT,
  collection: {
    kind: 'map',
    noun: 'a hinge',
    description: 'A joint with a type or a spring.',
    example: '{at: 3, type: shear}',
    keys: {
      at: AT,
      type: word(
        ['hinge pin pinned moment', 'shear sliding slider guided shear-release shear-hinge'],
        'hinge carries no moment. shear carries moment but no shear force.',
      ),
      kr: quantity('The stiffness of a rotational spring between the two parts, as a moment per radian. It needs EI.'),
    },
    aliases: aliases({ kr: 'k stiffness', type: 'release' }),
    required: ['at'],
    hints: {
      ...POSITION_HINTS,
      name: 'name its position under points',
      ky: 'a hinge can have only a rotational spring, kr',
    },
  },
};

export function readHinges(
  root: MapNode,
  supports: readonly Support<Quantity>[],
  reader: FieldReader,
): Hinge<Quantity>[] {
  const hinges: Hinge<Quantity>[] = [];
  for (const node of itemsOf(child(root, 'hinges'))) {
    const hinge = readHinge(root, node, reader);
    if (!hinge) continue;
    const { at, type } = hinge;
    const support = supports.find((one) => one.at.value.equals(at.value));
    const where = reader.distance(at.value);
    if (isZero(at.value) || reader.length?.value.equals(at.value)) {
      const hint = `remove it; for an end that is free to ${type === 'shear' ? 'slide, use a guided support' : 'turn, use a pin or a roller'}`;
      reader.report.error(node, `the hinge at ${where} is at an end of the beam, where it joins nothing`, hint);
    } else if (hinges.some((other) => isSamePlace(other.at, at, reader))) {
      reader.report.error(node, `two hinges at ${where}`, 'remove one');
    } else if (type === 'shear' && support && (HOLDS[support.type].y || support.ky)) {
      const message = `the shear hinge at ${where} is at a support that holds it vertically, so it is unclear which part is held`;
      reader.report.error(node, message, 'move the hinge a little to one side of the support');
    } else if (type === 'hinge' && support && (HOLDS[support.type].rotation || support.kr)) {
      const holder = support.kr ? 'a support with a rotational spring' : `a ${support.type} support`;
      const message = `the hinge at ${where} is at ${holder}, which holds rotation, so it is unclear which part is held`;
      reader.report.error(node, message, 'move the hinge, or make the support a plain pin or roller');
    } else {
      hinges.push(hinge);
    }
  }
  return hinges;
}

function readHinge(root: MapNode, node: Node, reader: FieldReader): Hinge<Quantity> | undefined {
  const at = reader.position(node.kind === 'map' ? child(node, 'at') : node, 'the hinge');
  const type = (textOf(child(node, 'type')) ?? 'hinge') as Hinge['type'];
  const kr = reader.positive(child(node, 'kr'), MOMENT, 'kr');
  if (kr && type === 'shear') {
    reader.report.error(
      keyOf(node, 'kr'),
      'a shear hinge cannot turn, so it has no rotational spring',
      'remove kr or type',
    );
  } else if (kr && !hasStiffness(root)) reportMissingStiffness(keyOf(node, 'kr'), 'a rotational spring', reader);
  return at && { type, at, ...(kr && { kr }) };
}
