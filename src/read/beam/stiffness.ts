import { Formula } from '../../algebra/formula.js';
import { ONE, ZERO } from '../../math/rational.js';
import type { Stiffness } from '../../model/beam.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import type { FieldReader } from '../field-reader.js';
import { type Dimension, forceTimesLength, STRESS } from '../quantity/dimension.js';
import { constant, multiply, type Quantity } from '../quantity/quantity.js';
import { child, itemsOf, keyOf, type MapNode, type Node } from '../tree.js';
import { SUPPORT_OPTIONS } from './support-kinds.js';

interface WrittenStiffness extends Stiffness<Quantity> {
  readonly node: Node;
}

export function hasStiffness(root: MapNode): boolean {
  return ['EI', 'E', 'I'].some((key) => root.entries.has(key));
}

export interface Stiffnesses {
  /** EI from left to right; empty where the file gives none. */
  readonly stiffness: Stiffness<Quantity>[];
  /** The names that formulas use for the stiffness although `let` does not define them. Answers may use them too. */
  readonly impliedNames: ReadonlyMap<string, Quantity>;
}

export function readStiffness(root: MapNode, reader: FieldReader): Stiffnesses {
  const { scope } = reader;
  const impliedNames = new Map<string, Quantity>();
  if (!hasStiffness(root) && !scope.has(UNIFORM_STIFFNESS)) {
    impliedNames.set(UNIFORM_STIFFNESS, { value: ONE, formula: () => Formula.symbol(UNIFORM_STIFFNESS) });
  }
  // Among symbols, `E: 210 GPa` becomes the symbol E. As a number it would be lost in a coefficient with no unit.
  const namesNumbers = scope.symbols.size > 0 && !hasElasticSupportInNumbers(root, reader);
  const named = (key: string, quantity: Quantity): Quantity => {
    const name = [key, `${key}0`].find((one) => !scope.has(one));
    const node = child(root, key);
    if (!namesNumbers || !name || node?.kind !== 'scalar' || reader.usesNames(node)) return quantity;
    impliedNames.set(name, scope.asSymbol(name, quantity));
    return impliedNames.get(name)!;
  };
  const stepsOf = (key: string, dimension: Dimension): WrittenStiffness[] =>
    readSteps(child(root, key), dimension, key, reader).map((step) => ({ ...step, value: named(key, step.value) }));

  const [product, modulus, area] = ['EI', 'E', 'I'].map((key) => child(root, key));
  const given = stepsOf('EI', forceTimesLength(2));
  const number = reader.positive(modulus, STRESS, 'E');
  const E = number && named('E', number);
  const steps = stepsOf('I', [0, 4, 0]);

  const [present, other] = modulus ? ['E', 'I'] : ['I', 'E'];
  if (product && (modulus || area)) {
    reader.report.error(keyOf(root, present), `both EI and ${present} are given`, 'give either EI, or E and I');
  } else if (!modulus !== !area) {
    reader.report.error(keyOf(root, present), `${present} is given without ${other}`, `add ${other}, or give EI alone`);
  }
  if (!E) return { stiffness: given, impliedNames };
  const stiffness = steps.flatMap(
    (step) => scope.attempt(step.node, () => ({ ...step, value: multiply(E, step.value) })) ?? [],
  );
  return { stiffness, impliedNames };
}

/** A spring or a settlement that is a plain number can be combined with the stiffness only if that is a number too. */
function hasElasticSupportInNumbers(root: MapNode, reader: FieldReader): boolean {
  return itemsOf(child(root, 'supports')).some((support) =>
    Object.entries(SUPPORT_OPTIONS).some(
      ([key, { needsEI }]) => needsEI && child(support, key) && !reader.usesNames(child(support, key)),
    ),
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
