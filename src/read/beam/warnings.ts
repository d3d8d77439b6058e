import { toNumber } from '../../math/rational.js';
import { sizeIn } from '../../model/units.js';
import type { FieldReader } from '../field-reader.js';
import { warnOfLoads } from '../loads/index.js';
import { child, entriesOf, itemsOf, type MapNode, type Node, textOf } from '../tree.js';
import { quote } from '../wording.js';

// Warnings on values that are valid, but that their author has most likely meant otherwise.

/** As a share of the length. */
const LARGE_SETTLEMENT = 0.1;
/** In radians. */
const LARGE_ROTATION = 0.1;
/** In pascals; the softest timber is several times stiffer. */
const SOFT_MODULUS = 1e9;

export function warnOfLikelyMistakes(root: MapNode, reader: FieldReader): void {
  const [supports, loads] = [itemsOf(child(root, 'supports')), itemsOf(child(root, 'loads'))];
  warnOfBarePositions(root, [...supports, ...loads], reader);
  warnOfBareSection(root, reader);
  for (const support of supports) warnOfLargeSettlement(child(support, 'settlement'), reader);
  for (const support of supports) warnOfLargeRotation(child(support, 'rotation'), reader);
  warnOfLoads(root, reader);
}

/** The size of a value written with no unit and no name; otherwise zero. */
function bareSize(node: Node | undefined, { scope }: FieldReader): number {
  const result = scope.evaluate(node);
  return result?.dimension === 'bare' ? Math.abs(toNumber(result.quantity.value)) : 0;
}

/** `length: 20 ft` does not make `at: 5` five feet. */
function warnOfBarePositions(root: MapNode, items: readonly Node[], reader: FieldReader): void {
  const { lengthUnit, scope } = reader;
  if (!lengthUnit || child(child(root, 'units'), 'length')?.source === root.source) return;
  const positions = items.flatMap((item) => ['at', 'from', 'to'].map((key) => child(item, key)));
  const points = [...entriesOf(child(root, 'points')).values()].map(({ value }) => value);
  const bare = [
    ...points,
    ...positions,
    ...itemsOf(child(root, 'hinges')).map((hinge) => child(hinge, 'at') ?? hinge),
  ].find((node) => bareSize(node, reader) > 0);
  if (!bare) return;
  const message = `${quote(textOf(bare)!)} has no unit, so it is in ${scope.units.length}, though the length is given in ${lengthUnit}`;
  reader.report.warn(bare, message, `add units: {length: ${lengthUnit}}, or give each position its unit`);
}

/** Tables give E in GPa or ksi and I in mm⁴ or in⁴, and it is easy to copy only one of the two units. */
function warnOfBareSection(root: MapNode, reader: FieldReader): void {
  const [modulus, area] = [child(root, 'E'), child(root, 'I')];
  const hasUnit = (node: Node | undefined): boolean => Array.isArray(reader.scope.evaluate(node)?.dimension);
  const { force, length } = reader.scope.units;
  if (hasUnit(area)) {
    const pascals = bareSize(modulus, reader) * toNumber(sizeIn(reader.scope.units, [1, -2]));
    if (pascals > 0 && pascals < SOFT_MODULUS) warnOfSize(modulus!, 'small', `${force}/${length}^2`, '200 GPa', reader);
  }
  if (hasUnit(modulus) && bareSize(area, reader) > (toNumber(reader.length!.value) / 2) ** 4) {
    warnOfSize(area!, 'large', `${length}^4`, '8e6 mm^4', reader);
  }
}

function warnOfLargeSettlement(node: Node | undefined, reader: FieldReader): void {
  if (node && bareSize(node, reader) > LARGE_SETTLEMENT * toNumber(reader.length!.value)) {
    warnOfSize(node, 'large', reader.scope.units.length, '10 mm', reader);
  }
}

function warnOfLargeRotation(node: Node | undefined, reader: FieldReader): void {
  if (node && bareSize(node, reader) > LARGE_ROTATION) warnOfSize(node, 'large', 'rad', '0.5 deg', reader);
}

function warnOfSize(node: Node, size: string, unit: string, example: string, { report }: FieldReader): void {
  const message = `${quote(textOf(node)!)} has no unit, so it is in ${unit}, which makes it very ${size}`;
  report.warn(node, message, `give it its unit, as in ${example}`);
}
