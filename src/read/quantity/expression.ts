import type { WrittenNumber } from './number.js';
import type { UnitPower } from './units.js';

export type Operator = '+' | '-' | '*' | '/' | '^';

export interface NameExpression {
  readonly kind: 'name';
  readonly name: string;
  readonly index: number;
}

/** A parsed quantity. `index` is a place in its text. */
export type Expression =
  | ({ readonly kind: 'number' } & WrittenNumber)
  | NameExpression
  | { readonly kind: 'negate'; readonly operand: Expression }
  | { readonly kind: 'measure'; readonly operand: Expression; readonly units: readonly UnitPower[] }
  /** Feet and inches. */
  | { readonly kind: 'compound'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
      readonly index: number;
    };

export function namesIn(expression: Expression): NameExpression[] {
  if (expression.kind === 'name') return [expression];
  if (expression.kind === 'number') return [];
  return 'operand' in expression
    ? namesIn(expression.operand)
    : [...namesIn(expression.left), ...namesIn(expression.right)];
}
