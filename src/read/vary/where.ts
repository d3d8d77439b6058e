import { signOf } from '../../math/rational.js';
import { checkBareSides } from '../bare-numbers/check.js';
import { dimensionNoun, sameDimension } from '../quantity/dimension.js';
import { subtract } from '../quantity/quantity.js';
import type { Scope } from '../quantity/scope.js';
import type { Report } from '../report.js';
import { shifted } from '../text/source.js';
import type { ScalarNode } from '../tree.js';
import { quote } from '../wording.js';

/** For each relation, the signs of left − right that meet it. */
const RELATIONS: Readonly<Record<string, readonly number[]>> = {
  '<=': [-1, 0],
  '≤': [-1, 0],
  '>=': [0, 1],
  '≥': [0, 1],
  '!=': [-1, 1],
  '<>': [-1, 1],
  '≠': [-1, 1],
  '==': [0],
  '=': [0],
  '<': [-1],
  '>': [1],
};

const JOINT = new RegExp(`(${Object.keys(RELATIONS).join('|')}|,\\s|\\sand\\s|&&)`);

export interface Comparison {
  readonly left: ScalarNode;
  readonly right: ScalarNode;
  readonly signs: readonly number[];
}

/** The comparisons of a condition such as `0 < a < L and b != a`. All of them must hold. */
export function readCondition(node: ScalarNode, report: Report): Comparison[] {
  const refuse = (message: string, hint: string): Comparison[] => report.error(node, message, hint) ?? [];
  if (/\sor\s|\|\|/.test(node.text))
    return refuse('a condition cannot have "or"', 'all the conditions must hold at once');
  // Sides and joints take turns.
  const parts = node.text.split(JOINT);
  const sideAt = (index: number): ScalarNode => {
    const before = parts.slice(0, index).join('').length + parts[index]!.search(/\S|$/);
    const isQuoted = !node.source.text.startsWith(node.text, node.offset);
    return { kind: 'scalar', text: parts[index]!.trim(), ...shifted(node, before + Number(isQuoted)) };
  };
  const signsAt = (index: number): readonly number[] | undefined => RELATIONS[parts[index] ?? ''];
  const isFaulty = parts.some(
    (part, index) => index % 2 === 0 && !(part.trim() && (signsAt(index - 1) || signsAt(index + 1))),
  );
  if (isFaulty)
    return refuse(
      `${quote(node.text)} is not a condition`,
      'compare two quantities with <, <=, >, >=, = or !=, as in a < L',
    );
  return parts.flatMap((_, index) => {
    const signs = index % 2 === 1 && signsAt(index);
    return signs ? [{ left: sideAt(index - 1), right: sideAt(index + 1), signs }] : [];
  });
}

/** Reports a side that cannot be worked out, and sides that measure different things. */
export function checkComparison({ left, right }: Comparison, scope: Scope, report: Report): void {
  const [first, second] = [left, right].map((side) => scope.evaluate(side)?.dimension);
  if (!first || !second) return;
  const dimension = [first, second].find((one) => typeof one === 'object');
  if (typeof first === 'object' && typeof second === 'object' && !sameDimension(first, second)) {
    report.error(left, `this compares ${dimensionNoun(first)} with ${dimensionNoun(second)}`, 'check the units');
  } else if (dimension) checkBareSides([left, right], dimension, scope, report);
}

/** A comparison with a side that has no value, as after a division by zero, does not hold. */
export function isMet({ left, right, signs }: Comparison, scope: Scope): boolean {
  const [first, second] = [left, right].map((side) => scope.evaluate(side)?.quantity);
  return !!first && !!second && signs.includes(signOf(subtract(first, second).value));
}
