import { ONE, type Rational, rational } from '../../../math/rational.js';
import { angleOfProduct, angleUnitOf, isBeyondATurn, mixedAngle } from '../../quantity/angles.js';
import { evaluate } from '../../quantity/evaluate.js';
import type { Expression } from '../../quantity/expression.js';
import type { AngleUnit } from '../../quantity/measured.js';
import { QuantityError } from '../../quantity/quantity-error.js';
import type { Scope } from '../../quantity/scope.js';
import { varies } from './variable.js';

/** An angle with all its terms in one unit. */
export interface Angle extends AngleUnit {
  readonly expression: Expression;
}

/** The values that an expression has at the two ends of the load. */
type EndsOf = (expression: Expression) => readonly [number, number];

/** In radians. A bare term that turns further than this beside one in degrees may be meant in degrees itself. */
const LONGEST_SWEEP = 8 * Math.PI;

/**
 * In `x + 30 deg`, each term keeps its own unit, and a bare term with x in it is in radians. With `endsOf`, an angle
 * whose bare terms may well be in degrees throws a `QuantityError`.
 */
export function angleOf(expression: Expression, scope: Scope, endsOf?: EndsOf): Angle {
  const inner = (part: Expression): Angle => angleOf(part, scope, endsOf);
  if (!varies(expression)) return { ...angleOfProduct(evaluate(expression, scope), {}, 1), expression };
  if (expression.kind === 'negate' || expression.kind === 'measure') {
    const operand = inner(expression.operand);
    const unit = expression.kind === 'measure' ? evaluate({ ...expression, operand: numberOf(ONE) }, scope) : {};
    return { ...productOf(operand, unit, 1), expression: { ...expression, operand: operand.expression } };
  }
  if (expression.kind !== 'binary' || expression.operator === '^') return { expression };
  const { operator, index } = expression;
  const [left, right] = [inner(expression.left), inner(expression.right)];
  const joined = (a: Angle, b: Angle): Expression => ({ ...expression, left: a.expression, right: b.expression });
  if (operator === '*' || operator === '/') {
    return { ...productOf(left, right, operator === '*' ? 1 : -1, index), expression: joined(left, right) };
  }

  const [first, second] = [unitOfTerm(left), unitOfTerm(right)];
  if (endsOf && (isDoubtful(left, right, expression, endsOf) || isDoubtful(right, left, expression, endsOf)))
    throw mixedAngle(index);
  if (!first || !second || first === second) {
    return { ...(angleUnitOf(left) ? left : right), expression: joined(left, right) };
  }
  const converted = (term: Angle): Angle => (angleUnitOf(term) === 'deg' ? degreesAsRadians(term, scope) : term);
  return { radians: 1, expression: joined(converted(left), converted(right)) };
}

/** `sin(180*x/L)` has no unit, but it turns by a whole number of right angles only if it is in degrees. */
export function checkSweep(angle: Angle, [from, to]: readonly [number, number], index: number): void {
  const rightAngles = Math.abs(to - from) / 90;
  if (angleUnitOf(angle) || rightAngles < 0.5 || Math.abs(rightAngles - Math.round(rightAngles)) > 1e-9) return;
  throw new QuantityError(
    'this angle has no unit, and may be in degrees or in radians',
    'give it its unit, as in 180 deg*x/L or 180 rad*x/L',
    index,
  );
}

function productOf(a: AngleUnit, b: AngleUnit, power: number, index?: number): AngleUnit {
  const product = angleOfProduct(a, b, power);
  if (!(product.degrees! > 0 && product.radians! > 0)) return product;
  throw new QuantityError('this angle is partly in radians and partly in degrees', 'write all of it with pi', index);
}

/** A bare number has no unit of its own, and takes that of the other term. */
function unitOfTerm(term: Angle): 'deg' | 'rad' | undefined {
  return angleUnitOf(term) ?? (varies(term.expression) ? 'rad' : undefined);
}

/** The bare term of `10*x + 30 deg` or of `pi*x/L + 30`, but not that of `x - 10` under a load that starts at 10. */
function isDoubtful(term: Angle, other: Angle, whole: Expression, endsOf: EndsOf): boolean {
  if (angleUnitOf(term)) return false;
  const [from, to] = endsOf(term.expression);
  if (varies(term.expression)) return angleUnitOf(other) === 'deg' && Math.abs(to - from) > LONGEST_SWEEP;
  if (unitOfTerm(other) !== 'rad' || !isBeyondATurn(from)) return false;
  const [start, end] = endsOf(whole);
  return start * end > 0 && isBeyondATurn(start) && isBeyondATurn(end);
}

/** A number of degrees becomes a fraction of pi, which is how it is printed too. */
function degreesAsRadians({ expression }: Angle, scope: Scope): Angle {
  const binary = (operator: '*' | '/', left: Expression, right: Expression): Expression => ({
    kind: 'binary',
    operator,
    left,
    right,
    index: 0,
  });
  const pi: Expression = { kind: 'name', name: scope.has('pi') ? 'π' : 'pi', index: 0 };
  const isNumber = !varies(expression) && scope.namesIn(expression).length === 0;
  const { s, n, d } = (isNumber ? evaluate(expression, scope).quantity.value : ONE).div(180);
  const top = isNumber ? numberOf(rational(s * n)) : expression;
  return { expression: binary('/', binary('*', top, pi), numberOf(rational(d))) };
}

function numberOf(value: Rational): Expression {
  return { kind: 'number', value, lastPlace: 0 };
}
