import type { Beam } from '../../model/beam.js';
import { INFLUENCED } from '../../model/beam.js';
import type { MovingSubject } from '../../model/beam-file.js';
import type { KeyPath } from '../../model/diagnostics.js';
import type { Bound } from '../../model/influence.js';
import type { GivenPosition } from '../../model/panels.js';
import { extremeIn } from '../answers.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import { formulaOf } from '../quantity/quantity.js';
import type { MapNode, Node } from '../tree.js';
import { child, keyOf, textOf } from '../tree.js';
import { listed } from '../wording.js';
import { readEffect } from './influence.js';
import { MOVING } from './moving.js';

/** What an item of `expect` that has the key `influence` or `moving` is about. */
export function readMovingSubject(
  item: Node,
  path: KeyPath,
  root: MapNode,
  beam: Pick<Beam<Quantity>, 'supports' | 'hinges'>,
  reader: FieldReader,
): MovingSubject | undefined {
  const { report } = reader;
  const what = textOf(child(item, 'what'));
  const [influence, moving, at] = [child(item, 'influence'), child(item, 'moving'), child(item, 'at')];
  const bound = textOf(moving) as Bound | undefined;
  if (!what || (moving && !bound)) return undefined;
  if (influence && moving)
    return report.error(
      keyOf(item, 'moving'),
      'an answer has both "influence" and "moving"',
      'give each an item of its own',
    );
  if (!INFLUENCED.some((one) => one === what)) {
    return report.error(child(item, 'what')!, `${what} has no influence line`, `write ${listed(INFLUENCED, 'or')}`);
  }
  if (moving && !child(root, 'moving'))
    return report.error(keyOf(item, 'moving'), 'the file has no moving loads', `add moving: ${MOVING.example}`);

  if (bound && (!at || extremeIn(at) === bound)) {
    if (what === 'V' || what === 'M') return { kind: 'absolute', what, bound };
    return report.error(item, `${what} needs "at"`, 'only V and M have an extreme over all sections');
  }
  if (!at || extremeIn(at)) {
    const hint = bound
      ? 'for the worst of all sections, leave at out'
      : 'give the section as at, and the place of the unit load as influence';
    return report.error(at ?? item, `${what} needs the position of its section as "at"`, hint);
  }
  const given = (place: Quantity, key: string): GivenPosition => ({
    value: place.value,
    formula: () => formulaOf(place, [...path, key]),
  });
  const written = readEffect(item, root, beam, reader);
  const effect = written && { ...written, at: given(written.at, 'at') };
  if (bound) return effect && { kind: 'moving', effect, bound };
  const load = extremeIn(influence) ?? reader.position(influence, 'the unit load');
  return (
    effect && load && { kind: 'influence', effect, load: typeof load === 'string' ? load : given(load, 'influence') }
  );
}
