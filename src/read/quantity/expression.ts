import type { WrittenNumber } from './number.js';
import type { UnitPower } from './units.js';

export type Operator = '+' | '-' | '*' | '/' | '^';

export const FUNCTION_NAMES = ['sqrt', 'sin', 'cos', 'tan', 'exp', 'ln', 'abs'] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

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
  | { readonly kind: 'call'; readonly name: FunctionName; readonly operand: Expression; readonly index: number }
  /** Feet and inches. */
  | { readonly kind: 'compound'; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
      readonly index: number;
    };

/** The expression itself and everything inside it, from left to right. */
export function partsOf(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  // A loop, since a long sum is nested as deep as it has terms.
  for (const open = [expression]; open.length > 0; ) {
    const part = open.pop()!;
    parts.push(part);
    if ('operand' in part) open.push(part.operand);
    if ('left' in part) open.push(part.right, part.left);
  }
  return parts;
}

export function namesIn(expression: Expression): NameExpression[] {
  return partsOf(expression).filter((part) => part.kind === 'name');
}
