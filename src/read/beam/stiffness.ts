import type { Beam, Stiffness } from '../../model/beam.js';
import type { Section } from '../../model/section.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import type { FieldReader } from '../field-reader.js';
import { isHeat } from '../movement.js';
import { OPEN_EI } from '../multiples-of-ei.js';
import { type Dimension, FORCE, forceTimesLength, STRESS } from '../quantity/dimension.js';
import { multiply, type Quantity } from '../quantity/quantity.js';
import { givesStiffness, movesFreely } from '../stiffness.js';
import { SUPPORT_OPTIONS } from '../supports/support-kinds.js';
import { child, itemsOf, keyOf, type MapNode } from '../tree.js';
import { readsAsMultiples } from './relative-stiffness.js';
import { readStretches, type WrittenStiffness } from './stretches.js';

export interface Stiffnesses extends Pick<Beam<Quantity>, 'stiffness' | 'axialStiffness' | 'isRelative' | 'needsNoEI'> {
  /** The names that formulas use for the stiffness although `let` does not define them. Answers may use them too. */
  readonly impliedNames: ReadonlyMap<string, Quantity>;
}

export function readStiffness(root: MapNode, section: Section<Quantity> | undefined, reader: FieldReader): Stiffnesses {
  const { scope } = reader;
  const impliedNames = new Map<string, Quantity>();
  const isFree = movesFreely(root);
  const isRelative = readsAsMultiples(root, isFree, reader);
  const hasNoSize = isRelative || !givesStiffness(root);
  if (hasNoSize && !scope.has(UNIFORM_STIFFNESS)) impliedNames.set(UNIFORM_STIFFNESS, OPEN_EI);
  // Among symbols, `E: 210 GPa` becomes the symbol E. As a number it would be lost in a coefficient with no unit.
  const namesNumbers = scope.symbols.size > 0 && !hasElasticPartInNumbers(root, reader);
  const named = (key: string, quantity: Quantity): Quantity => {
    const name = [key, `${key}0`].find((one) => !scope.has(one));
    const node = child(root, key);
    if (!namesNumbers || !name || node?.kind !== 'scalar' || reader.usesNames(node)) return quantity;
    impliedNames.set(name, scope.asSymbol(name, quantity));
    return impliedNames.get(name)!;
  };
  const read = (key: string, dimension: Dimension): WrittenStiffness[] =>
    readStretches(child(root, key), dimension, key, reader).map((step) => ({
      ...step,
      value: step.value && named(key, step.value),
    }));

  const [EI, E, I, EA] = [read('EI', forceTimesLength(2)), read('E', STRESS), read('I', [0, 4, 0]), read('EA', FORCE)];
  checkCombination(root, isRelative, reader);
  const ofSection = (value: Quantity | undefined): WrittenStiffness[] =>
    value && E.length > 0 ? [{ ...E[0]!, to: E.at(-1)!.to, value }] : [];
  const stiffness =
    E.length > 0
      ? products(E, I.length > 0 ? I : ofSection(section?.I), reader)
      : (isRelative && EI.length === 0 ? I : EI).map(plain);
  const axialStiffness = EA.length > 0 ? EA.map(plain) : products(E, ofSection(section?.A), reader).map(plain);
  return {
    stiffness,
    ...(isRelative && { isRelative }),
    ...(hasNoSize && isFree && { needsNoEI: true }),
    ...(axialStiffness.length > 0 && { axialStiffness }),
    impliedNames,
  };
}

function checkCombination(root: MapNode, isRelative: boolean, { report }: FieldReader): void {
  const [product, modulus, inertia, section] = ['EI', 'E', 'I', 'section'].map((key) => child(root, key));
  const present = modulus ? 'E' : 'I';
  if (product && (modulus || inertia)) {
    report.error(keyOf(root, present), `both EI and ${present} are given`, 'give either EI, or E and I');
  } else if (inertia && section) {
    report.error(keyOf(root, 'I'), 'both I and a section are given', 'remove I, because the section supplies it');
  } else if (modulus && !inertia && !section) {
    report.error(keyOf(root, 'E'), 'E is given without I', 'add I or a section, or give EI alone');
  } else if (inertia && !modulus && !isRelative)
    report.error(keyOf(root, 'I'), 'I is given without E', 'add E, or give EI alone');
}

function plain({ from, to, value }: Stiffness<Quantity>): Stiffness<Quantity> {
  return { from, to, ...(value && { value }) };
}

/** One stretch for each overlap of a stretch of E with one of the other factor. */
function products(
  moduli: readonly WrittenStiffness[],
  others: readonly WrittenStiffness[],
  { scope }: FieldReader,
): Stiffness<Quantity>[] {
  return moduli.flatMap(({ value: E, ...a }) =>
    others.flatMap(({ value: I, ...b }): Stiffness<Quantity>[] => {
      const [from, to] = [a.from.value.gt(b.from.value) ? a.from : b.from, a.to.value.lt(b.to.value) ? a.to : b.to];
      if (from.value.gte(to.value)) return [];
      return E && I
        ? (scope.attempt(b.node, () => [{ from, to, value: multiply(E, I), factors: { E, I } }]) ?? [])
        : [{ from, to }];
    }),
  );
}

/** A spring, a settlement or a temperature in plain numbers can be combined with the stiffness only if that is a number too. */
function hasElasticPartInNumbers(root: MapNode, reader: FieldReader): boolean {
  const keys = Object.entries(SUPPORT_OPTIONS).flatMap(([key, { needsEI }]) => (needsEI ? key : []));
  const heatings = itemsOf(child(root, 'loads')).filter(isHeat);
  const values = [
    ...['supports', 'hinges']
      .flatMap((list) => itemsOf(child(root, list)))
      .flatMap((item) => keys.map((key) => child(item, key))),
    ...heatings.map((load) => child(load, 'alpha')),
  ];
  return values.some((node) => node && !reader.usesNames(node));
}
