import { ONE, toNumber } from '../../math/rational.js';
import type { Given, Variation, VariedName } from '../../model/variation.js';
import type { FieldReader } from '../field-reader.js';
import { fold } from '../format/shape.js';
import { defineNames } from '../names.js';
import { type Dimension, dimensionNoun, sameDimension, unitText } from '../quantity/dimension.js';
import type { Expression } from '../quantity/expression.js';
import { Scope } from '../quantity/scope.js';
import { Report } from '../report.js';
import { child, type Entry, entriesOf, itemsOf, type MapNode, type Node, type ScalarNode, textOf } from '../tree.js';
import { excerpt, nearest, quote } from '../wording.js';
import { readRange, writtenUnitOf } from './range.js';
import { RANGE_EXAMPLE, WHERE } from './vary-format.js';
import { checkComparison, isMet, readCondition } from './where.js';

/** Checks the `vary` block. Call it after the structure has been read, since that shows what each name measures. */
export function readVariation(root: MapNode, reader: FieldReader): Variation | undefined {
  const block = child(root, 'vary');
  if (block?.kind !== 'map') return undefined;
  const { report } = reader;
  // Like any key, it may have capitals, unless the file has a name that is spelt so.
  const isWhere = (key: string): boolean => key === WHERE || (fold(key) === WHERE && !reader.scope.isDefined(key));
  const entries = [...block.entries].filter(([name]) => !isWhere(name));
  if (entries.length === 0)
    return report.error(block, 'vary gives no name any values', `add one, as in L: ${RANGE_EXAMPLE}`);
  const used = new Set(reader.scope.used);
  const names = entries.flatMap(([name, entry]) => readName(name, entry, root, used, reader) ?? []);

  const conditions = [...block.entries.keys()].filter(isWhere).flatMap((key) => {
    const where = child(block, key);
    if (where?.kind === 'map')
      report.error(where, 'where takes a condition or a list of them', 'for example, where: [a < L, b > 1]');
    return scalarsOf(where).map((node, index) => ({
      text: node.text,
      path: ['vary', key, index],
      comparisons: readCondition(node, report),
    }));
  });
  const scopeFor = (values: readonly string[], faults: Report): Scope => {
    const scope = new Scope(reader.scope.units, faults);
    scope.gravity = reader.scope.gravity;
    defineNames(root, scope, faults);
    for (const [index, text] of values.entries()) {
      scope.define(names[index]!.name, { kind: 'scalar', text, source: block.source, offset: block.offset }, false);
    }
    return scope;
  };
  const own = scopeFor([], report);
  for (const comparison of conditions.flatMap(({ comparisons }) => comparisons))
    checkComparison(comparison, own, report);

  return {
    names,
    unmetCondition(values) {
      const scope = scopeFor(values, new Report());
      return conditions.find(({ comparisons }) => !comparisons.every((one) => isMet(one, scope)));
    },
    givens: () => [...entriesOf(child(root, 'let'))].map(([name, { value }]) => givenOf(name, value, reader)),
  };
}

function scalarsOf(node: Node | undefined): ScalarNode[] {
  return (node?.kind === 'list' ? itemsOf(node) : [node]).filter((item) => item?.kind === 'scalar');
}

function readName(
  name: string,
  { key, value }: Entry,
  root: MapNode,
  used: ReadonlySet<string>,
  reader: FieldReader,
): VariedName | undefined {
  const { report, scope } = reader;
  const defined = entriesOf(child(root, 'let'));
  const definition = defined.get(name);
  if (!definition) {
    const meant = nearest(name, [...defined.keys(), WHERE]);
    const hint = /^(conditions?|if|when|require|constraints?)$/i.test(name)
      ? 'conditions go under where'
      : meant && name.length > 1
        ? `did you mean ${meant}?`
        : `give it a usual value first, as in let: {${excerpt(name)}: 2}`;
    return scope.isIncomplete ? undefined : report.error(key, `${quote(name)} is not a name under let`, hint);
  }
  if (value.kind === 'broken') return undefined;
  if (value.kind === 'scalar' || (value.kind === 'list' && value.items.length === 0)) {
    return report.error(
      value,
      `${quote(name)} needs a list of values or a range`,
      `write [4, 5, 6], or ${RANGE_EXAMPLE}`,
    );
  }
  if (!used.has(name)) report.warn(key, `nothing uses the name ${quote(name)}, so varying it changes nothing`);

  const nodes = value.kind === 'map' ? [...value.entries.values()].map((entry) => entry.value) : scalarsOf(value);
  // A range shares one unit, but each item of a list stands alone.
  const groups = value.kind === 'map' ? [nodes] : nodes.map((node) => [node]);
  for (const group of groups) checkUnits(name, definition.value, group, reader);
  const values = value.kind === 'map' ? readRange(value, reader) : scalarsOf(value).map(({ text }) => text);
  // `--set let.L=5` holds a name still.
  return { name, values: definition.key.source.isFile ? values : [textOf(definition.value) ?? ''] };
}

function checkUnits(name: string, definition: Node, nodes: readonly Node[], reader: FieldReader): void {
  const { scope, report } = reader;
  let wanted = dimensionOfName(name, definition, reader);
  for (const node of nodes) {
    const dimension = scope.evaluate(node)?.dimension;
    if (typeof dimension !== 'object') continue;
    wanted ??= dimension;
    if (sameDimension(dimension, wanted)) continue;
    report.error(
      node,
      `this is ${dimensionNoun(dimension)}, but ${quote(name)} is ${dimensionNoun(wanted)}`,
      'check its unit',
    );
  }
  // Under `E: 200 GPa`, a bare 70 would be read in the file's units, which nobody means.
  const unit = writtenUnitOf(definition, reader);
  if (unit && !unit.size.equals(ONE) && nodes.every((node) => scope.evaluate(node)?.dimension === 'bare')) {
    report.error(
      nodes[0]!,
      `this needs a unit, because let gives ${quote(name)} in ${unit.text}`,
      `write ${textOf(nodes[0])} ${unit.text}`,
    );
  }
}

/** What a name measures: by its own unit, or else by a quantity that is the name itself, or a sum that has it as a term. */
function dimensionOfName(name: string, definition: Node, { scope, uses }: FieldReader): Dimension | undefined {
  const own = scope.evaluate(definition)?.dimension;
  if (typeof own === 'object') return own;
  const isTerm = (part: Expression): boolean => {
    if (part.kind === 'negate') return isTerm(part.operand);
    if (part.kind !== 'binary') return part.kind === 'name' && part.name === name;
    if (part.operator === '+' || part.operator === '-') return isTerm(part.left) || isTerm(part.right);
    if (part.operator === '*' && part.left.kind === 'number') return isTerm(part.right);
    return part.operator !== '^' && part.right.kind === 'number' && isTerm(part.left);
  };
  return uses.find(({ node }) => {
    const expression = scope.expressionOf(node);
    return expression && isTerm(expression);
  })?.dimension;
}

function givenOf(name: string, definition: Node, reader: FieldReader): Given {
  const { value } = reader.scope.meaningOf(name).quantity;
  const written = writtenUnitOf(definition, reader);
  if (written) return { name, value: toNumber(value.div(written.size)), unit: written.text };
  const dimension = dimensionOfName(name, definition, reader);
  return { name, value: toNumber(value), unit: dimension ? unitText(dimension, reader.scope.units) : '' };
}
