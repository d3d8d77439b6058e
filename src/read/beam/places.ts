import type { Rational } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import type { MapNode, Node } from '../tree.js';
import { child, itemsOf } from '../tree.js';
import { listed } from '../wording.js';

export function supportPosition(
  node: Node,
  root: MapNode,
  { supports }: Pick<Beam<Quantity>, 'supports'>,
  reader: FieldReader,
): Rational | undefined {
  const at = reader.position(node, 'the reaction')?.value;
  const written = child(root, 'supports');
  const isListSound = written?.kind !== 'broken' && itemsOf(written).length === supports.length;
  if (!at || !isListSound || supports.some((support) => support.at.value.equals(at))) return at;
  const places = supports.slice(0, 10).map((support) => reader.distance(support.at.value));
  const hint = places.length > 0 ? `there are supports at ${listed(places, 'and')}` : 'the beam has no supports';
  return reader.report.error(node, `there is no support at ${reader.distance(at)}, and so no reaction`, hint);
}
