import { isZero, toNumber } from '../../math/rational.js';
import { HOLDS, type Support, type SupportType } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import type { Quantity } from '../quantity/quantity.js';
import { positionOf } from '../text/source.js';
import { child, itemsOf, keyOf, type MapNode, type Node, textOf } from '../tree.js';
import { hasStiffness } from './stiffness.js';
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
    if (!hasStiffness(root)) reportNeedOfStiffness(node, reader);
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
  const type = textOf(child(node, 'type')) as SupportType | undefined;
  const name = textOf(child(node, 'name'))?.normalize();
  const at = reader.position(child(node, 'at'), 'the support');
  const options = Object.entries(SUPPORT_OPTIONS).flatMap(([key, { dimension, mustBePositive }]) => {
    const value = reader[mustBePositive ? 'positive' : 'quantity'](child(node, key), dimension, key);
    return value ? [[key, value]] : [];
  });
  return type && at && { type, at, ...(name && { name }), ...Object.fromEntries(options) };
}

function reportNeedOfStiffness(node: Node, reader: FieldReader): void {
  for (const [key, { noun, needsEI }] of Object.entries(SUPPORT_OPTIONS)) {
    if (!needsEI || child(node, key)?.kind !== 'scalar') continue;
    reader.report.error(keyOf(node, key), `${noun} needs the beam's stiffness EI`, 'add EI, or E and I');
  }
}

function isSamePlace(a: Quantity, b: Quantity, { length }: FieldReader): boolean {
  return Math.abs(toNumber(a.value) - toNumber(b.value)) <= (length ? LEAST_GAP * toNumber(length.value) : 0);
}

export function readHinges(root: MapNode, supports: readonly WrittenSupport[], reader: FieldReader): Quantity[] {
  const hinges: Quantity[] = [];
  for (const node of itemsOf(child(root, 'hinges'))) {
    const at = reader.position(node, 'the hinge');
    if (!at) continue;
    const support = supports.find((one) => one.support.at.value.equals(at.value))?.support;
    const where = reader.distance(at.value);
    if (isZero(at.value) || reader.length?.value.equals(at.value)) {
      const hint = 'remove it; for an end that is free to turn, use a pin or a roller';
      reader.report.error(node, `the hinge at ${where} is at an end of the beam, where it joins nothing`, hint);
    } else if (hinges.some((other) => isSamePlace(other, at, reader))) {
      reader.report.error(node, `two hinges at ${where}`, 'remove one');
    } else if (support && (HOLDS[support.type].rotation || support.kr)) {
      const holder = support.kr ? 'a support with a rotational spring' : `a ${support.type} support`;
      const message = `the hinge at ${where} is at ${holder}, which holds rotation, so it is unclear which part is held`;
      reader.report.error(node, message, 'move the hinge, or make the support a plain pin or roller');
    } else {
      hinges.push(at);
    }
  }
  return hinges;
}
