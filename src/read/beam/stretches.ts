import { ZERO } from '../../math/rational.js';
import type { Stiffness } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import type { Dimension } from '../quantity/dimension.js';
import { constant, type Quantity } from '../quantity/quantity.js';
import { isRigid } from '../stiffness.js';
import { child, type Node } from '../tree.js';

export interface WrittenStiffness extends Stiffness<Quantity> {
  readonly node: Node;
}

/** One value for the whole beam, or a list of stretches. They are returned from left to right. */
export function readStretches(
  node: Node | undefined,
  dimension: Dimension,
  name: string,
  reader: FieldReader,
): WrittenStiffness[] {
  const stiffnessIn = (own: Node | undefined): Pick<WrittenStiffness, 'value'> | undefined => {
    if (isRigid(own, reader)) return {};
    const value = reader.positive(own, dimension, name);
    return value && { value };
  };
  if (node?.kind !== 'list') {
    const stiffness = stiffnessIn(node);
    return node && stiffness && reader.length ? [{ from: constant(ZERO), to: reader.length, ...stiffness, node }] : [];
  }
  const steps = node.items.flatMap((item) => {
    const extent = item.kind === 'map' ? reader.extent(item, `a stretch of ${name}`) : undefined;
    const stiffness = stiffnessIn(child(item, 'value'));
    return extent && stiffness ? [{ from: extent.from, to: extent.to, ...stiffness, node: item }] : [];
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
