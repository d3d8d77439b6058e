import { type Expression, namesIn } from '../../quantity/expression.js';

/** The name for the position in a load that is a function. */
export const VARIABLE = 'x';

export function varies(expression: Expression): boolean {
  return namesIn(expression).some(({ name }) => name === VARIABLE);
}
