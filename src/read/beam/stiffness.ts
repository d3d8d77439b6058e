import { ZERO } from '../../math/rational.js';
import type { Stiffness } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import { type Dimension, forceTimesLength, STRESS } from '../quantity/dimension.js';
import { constant, multiply, type Quantity } from '../quantity/quantity.js';
import { child, keyOf, type MapNode, type Node } from '../tree.js';

interface WrittenStiffness extends Stiffness<Quantity> {
  readonly node: Node;
}

export function hasStiffness(root: MapNode): boolean {
  return ['EI', 'E', 'I'].some((key) => root.entries.has(key));
}

/** EI from left to right; empty where the file gives none. */
export function readStiffness(root: MapNode, reader: FieldReader): Stiffness<Quantity>[] {
  const [product, modulus, area] = ['EI', 'E', 'I'].map((key) => child(root, key));
  const given = readSteps(product, forceTimesLength(2), 'EI', reader);
  const E = reader.positive(modulus, STRESS, 'E');
  const steps = readSteps(area, [0, 4, 0], 'I', reader);
  const [present, other] = modulus ? ['E', 'I'] : ['I', 'E'];
  if (product && (modulus || area)) {
    reader.report.error(keyOf(root, present), `both EI and ${present} are given`, 'give either EI, or E and I');
  } else if (!modulus !== !area) {
    reader.report.error(keyOf(root, present), `${present} is given without ${other}`, `add ${other}, or give EI alone`);
  }
  if (!E) return given;
  return steps.flatMap(
    (step) => reader.scope.attempt(step.node, () => ({ ...step, value: multiply(E, step.value) })) ?? [],
  );
}

function readSteps(
  node: Node | undefined,
  dimension: Dimension,
  name: string,
  reader: FieldReader,
): WrittenStiffness[] {
  if (node?.kind !== 'list') {
    const value = reader.positive(node, dimension, name);
    return node && value && reader.length ? [{ from: constant(ZERO), to: reader.length, value, node }] : [];
  }
  const steps = node.items.flatMap((item) => {
    const extent = item.kind === 'map' ? reader.extent(item, `a stretch of ${name}`) : undefined;
    const value = reader.positive(child(item, 'value'), dimension, name);
    return extent && value ? [{ from: extent.from, to: extent.to, value, node: item }] : [];
  });
  steps.sort((a, b) => a.from.value.compare(b.from.value));
  if (steps.length === node.items.length) checkCover(steps, node, name, reader);
  return steps;
}

function checkCover(steps: readonly WrittenStiffness[], list: Node, name: string, reader: FieldReader): void {
  const hint = 'the stretches must cover the beam, each starting where the last one ends';
  let reached = ZERO;
  for (const { from, to, node } of steps) {
    const place = child(node, 'from') ?? node;
    if (from.value.gt(reached)) {
      reader.report.error(
        place,
        `${name} has a gap from ${reader.distance(reached)} to ${reader.distance(from.value)}`,
        hint,
      );
    } else if (from.value.lt(reached)) {
      const end = reader.distance(to.value.lt(reached) ? to.value : reached);
      reader.report.error(
        place,
        `two stretches of ${name} overlap from ${reader.distance(from.value)} to ${end}`,
        hint,
      );
    }
    if (to.value.gt(reached)) reached = to.value;
  }
  if (reader.length?.value.gt(reached)) {
    const message = `${name} has a gap from ${reader.distance(reached)} to ${reader.distance(reader.length.value)}`;
    reader.report.error(child(steps.at(-1)?.node, 'to') ?? list, message, hint);
  }
}
