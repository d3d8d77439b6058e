import { isZero, toNumber } from '../../math/rational.js';
import type { Support, SupportType } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import { angleUnitOf, inRadians } from '../quantity/angles.js';
import { ANGLE } from '../quantity/dimension.js';
import type { Quantity } from '../quantity/quantity.js';
import { hasStiffness, reportMissingStiffness } from '../stiffness.js';
import { positionOf } from '../text/source.js';
import { child, itemsOf, keyOf, type MapNode, type Node, textOf } from '../tree.js';
import type { SupportOptionName } from './support-kinds.js';
import { SUPPORT_OPTIONS } from './support-kinds.js';

export interface WrittenSupport {
  readonly support: Support<Quantity>;
  readonly node: Node;
}

/** As a share of the length. Any closer, and two supports are one place rounded in two ways. */
const LEAST_GAP = 1e-9;

export function readSupports(root: MapNode, reader: FieldReader): WrittenSupport[] {
  const supports: WrittenSupport[] = [];
  for (const node of itemsOf(child(root, 'supports'))) {
    const support = readSupport(node, reader);
    if (!hasStiffness(root)) reportNeedOfStiffness(root, node, reader);
    if (!support) continue;
    const twin = supports.find((other) => isSamePlace(other.support.at, support.at, reader));
    if (twin) {
      const message = `two supports at ${reader.distance(support.at.value)}: the other is on line ${positionOf(twin.node).line}`;
      reader.report.error(child(node, 'at')!, message, 'move one, or keep the one that holds all that is held there');
    }
    supports.push({ support, node });
  }
  return supports;
}

function readSupport(node: Node, reader: FieldReader): Support<Quantity> | undefined {
  const name = textOf(child(node, 'name'))?.normalize();
  const at = reader.position(child(node, 'at'), 'the support');
  const restraint = readRestraint(node, reader);
  return restraint && at && { ...restraint, at, ...(name && { name }) };
}

/** All that a support has besides its place. */
export function readRestraint(node: Node, reader: FieldReader): Omit<Support<Quantity>, 'at' | 'name'> | undefined {
  const type = textOf(child(node, 'type')) as SupportType | undefined;
  const options = Object.keys(SUPPORT_OPTIONS).flatMap((key) => {
    const value = readOption(child(node, key), key as SupportOptionName, reader);
    return value ? [[key, value]] : [];
  });
  if (type === 'spring' && !child(node, 'ky') && !child(node, 'kr')) {
    reader.report.error(
      node,
      'a spring support needs "ky" or "kr"',
      'add ky: 500 for a vertical spring, or kr: 500 for a rotational one',
    );
  }
  return type && { type, ...Object.fromEntries(options) };
}

function readOption(node: Node | undefined, key: SupportOptionName, reader: FieldReader): Quantity | undefined {
  const { dimension, mustBePositive } = SUPPORT_OPTIONS[key];
  if (key === 'rotation' && angleUnitOf(reader.scope.evaluate(node) ?? {}) === 'deg') {
    const degrees = reader.quantity(node, ANGLE, key);
    return degrees && inRadians(degrees);
  }
  const value = reader[mustBePositive ? 'positive' : 'quantity'](node, dimension, key);
  if (key !== 'incline' || !value) return value;
  if (value.value.abs().lte(90)) return isZero(value.value) && !reader.usesNames(node) ? undefined : value;
  const hint = 'give the slope of the surface: 30 rises to the right, -30 falls to the right, and 90 is a wall';
  return reader.report.error(node!, 'an incline must be from -90 to 90 degrees', hint);
}

function reportNeedOfStiffness(root: MapNode, node: Node, reader: FieldReader): void {
  for (const [key, { noun, needsEI }] of Object.entries(SUPPORT_OPTIONS)) {
    // With EA, a roller moves along its slope, and that is added to the bending.
    if (!(needsEI || (key === 'incline' && child(root, 'EA'))) || child(node, key)?.kind !== 'scalar') continue;
    reportMissingStiffness(keyOf(node, key), noun, reader);
  }
}

export function isSamePlace(a: Quantity, b: Quantity, { length }: FieldReader): boolean {
  return Math.abs(toNumber(a.value) - toNumber(b.value)) <= (length ? LEAST_GAP * toNumber(length.value) : 0);
}
