import { symbolsOf } from '../../../algebra/evaluate.js';
import { Formula } from '../../../algebra/formula.js';
import type { UnitFunction } from '../../../math/approximate.js';
import { lazy } from '../../../math/lazy.js';
import { fromDecimal, isZero, ONE, rational, toNumber } from '../../../math/rational.js';
import { LIMITS } from '../../../model/limits.js';
import type { Extent } from '../../field-reader.js';
import { angleUnitOf } from '../../quantity/angles.js';
import { dimensionOfProduct, evaluate } from '../../quantity/evaluate.js';
import { type Expression, type FunctionName, partsOf } from '../../quantity/expression.js';
import { applyFunction, sizeOf } from '../../quantity/functions.js';
import type { Measured } from '../../quantity/measured.js';
import {
  add,
  constant,
  divide,
  multiply,
  negate,
  notLinear,
  power,
  type Quantity,
  subtract,
} from '../../quantity/quantity.js';
import { QuantityError } from '../../quantity/quantity-error.js';
import type { Scope } from '../../quantity/scope.js';
import { dimensionOf, type UnitPower } from '../../quantity/units.js';
import { angleOf, checkSweep } from './angle.js';
import { varies } from './variable.js';

/** `factor` · t^`power` · `shape`(t), where t is the share of the way along the load. */
export interface Term {
  readonly factor: Quantity;
  readonly power: number;
  readonly shape?: UnitFunction;
}

const UNIT_NUMBER: Expression = { kind: 'number', value: ONE, lastPlace: 0 };

const IN_DOUBLES: Readonly<Record<Exclude<FunctionName, 'sqrt' | 'abs'>, (value: number) => number>> = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  exp: Math.exp,
  ln: Math.log,
};

/**
 * Multiplies an expression in x out into terms. The symbols end up in the factors, so that one approximation of each
 * shape serves for all their values.
 */
export class Expansion {
  /** The quantities that went into the shapes. There are formulas only if no symbol is left in them. */
  private readonly ratios: Quantity[] = [];

  constructor(
    private readonly extent: Extent,
    private readonly scope: Scope,
  ) {}

  /** Throws a `QuantityError`. */
  of(expression: Expression): Term[] {
    if (!varies(expression)) return [{ factor: evaluate(expression, this.scope).quantity, power: 0 }];
    switch (expression.kind) {
      case 'negate':
        return negated(this.of(expression.operand));
      case 'measure':
        return product(this.of(expression.operand), this.of({ ...expression, operand: UNIT_NUMBER }));
      case 'call':
        return this.call(expression.name, expression.operand, expression.index);
      case 'compound':
        return collected([...this.of(expression.left), ...this.of(expression.right)]);
      case 'binary':
        return this.binary(expression);
      default: {
        const { from, to } = this.extent;
        return [
          { factor: from, power: 0 },
          { factor: subtract(to, from), power: 1 },
        ];
      }
    }
  }

  /** The factor of a shape, which has a formula only if the symbols cannot change the shapes. */
  asFactor(factor: Quantity): Quantity {
    const formula = (): Formula => {
      if (this.ratios.every((ratio) => symbolsOf(ratio.formula()).length === 0)) return factor.formula();
      throw new QuantityError(
        'there are no formulas for this load, because the symbols change its shape',
        'write it in the share of the way along the load, as in w*sin(pi*x/L) from 0 to L',
      );
    };
    return { ...factor, isRounded: true, formula };
  }

  dimensionOf(expression: Expression): Measured['dimension'] {
    if (!varies(expression)) return evaluate(expression, this.scope).dimension;
    if (expression.kind === 'negate') return this.dimensionOf(expression.operand);
    if (expression.kind === 'measure') return dimensionOf(expression.units);
    if (expression.kind === 'call' && expression.name in IN_DOUBLES) return 'bare';
    if (expression.kind !== 'binary' || expression.operator !== '*') return 'open';
    return dimensionOfProduct(this.dimensionOf(expression.left), this.dimensionOf(expression.right), 1);
  }

  /** The first unit of force per length that is written in the expression. */
  unitOf(expression: Expression): readonly UnitPower[] | undefined {
    const written = partsOf(expression).map((part) => {
      if (part.kind === 'measure') return part.units;
      return part.kind === 'name' && !varies(part) ? this.scope.meaningOf(part.name).written : undefined;
    });
    return written.find((units) => units && dimensionOf(units)[0] === 1);
  }

  private binary({ operator, left, right, index }: Extract<Expression, { kind: 'binary' }>): Term[] {
    const [a, b] = [this.of(left), this.of(right)];
    if (operator === '+' || operator === '-') return collected([...a, ...(operator === '+' ? b : negated(b))]);
    if (operator === '*') return product(a, b);
    if (operator === '/')
      return product(
        a,
        varies(right)
          ? this.raised(b, constant(ONE.neg()), index)
          : [{ factor: divide(constant(ONE), b[0]!.factor), power: 0 }],
      );
    if (!varies(right)) return this.raised(a, b[0]!.factor, index);
    const [base, exponent] = [this.frozen(a), this.frozen(b)];
    return [{ factor: constant(ONE), power: 0, shape: (t) => base(t) ** exponent(t) }];
  }

  private call(name: FunctionName, operand: Expression, index: number): Term[] {
    const terms = this.of(operand);
    if (name === 'sqrt') return this.raised(terms, constant(rational(1, 2)), index);
    if (name === 'abs') {
      const { size, shape } = this.normalised(terms);
      return [{ factor: size, power: 0, shape: (t) => Math.abs(shape(t)) }];
    }
    const angle = name === 'exp' || name === 'ln' ? undefined : angleOf(operand, this.scope, (part) => this.ends(part));
    if (angle) checkSweep(angle, this.ends(angle.expression), index);
    const inner = this.frozen(angle ? this.of(angle.expression) : terms);
    const scale = angle && angleUnitOf(angle) === 'deg' ? Math.PI / 180 : 1;
    return [{ factor: constant(ONE), power: 0, shape: (t) => IN_DOUBLES[name](scale * inner(t)) }];
  }

  private ends(expression: Expression): [number, number] {
    // Only a look, so its symbols must not count among the ratios.
    const apart = new Expansion(this.extent, this.scope);
    const at = apart.frozen(apart.of(expression));
    return [at(0), at(1)];
  }

  private raised(terms: readonly Term[], exponent: Quantity, index: number): Term[] {
    if (exponent.rate) throw notLinear('an exponent');
    const times = toNumber(exponent.value);
    // A symbol as a power has no formula. Raising 1 to it passes that on.
    if (Number.isInteger(times) && times >= 0) {
      const one = [{ factor: power(constant(ONE), exponent), power: 0 }];
      return Array.from({ length: times }).reduce<Term[]>((all) => product(all, terms), one);
    }
    this.ratios.push(exponent);
    const { size, shape } = this.normalised(terms);
    // Rounding may leave a radicand just below zero at the end of its range.
    const base = (t: number): number => (Math.abs(shape(t)) < 1e-14 ? 0 : shape(t));
    return [{ factor: this.sizeRaised(size, exponent, index), power: 0, shape: (t) => base(t) ** times }];
  }

  private sizeRaised(size: Quantity, exponent: Quantity, index: number): Quantity {
    if (exponent.value.d === 1n) return power(size, exponent);
    if (exponent.value.d === 2n) {
      const root = applyFunction('sqrt', { quantity: size, dimension: 'open' }, this.scope.symbols, index).quantity;
      return power(root, constant(exponent.value.mul(2)));
    }
    this.ratios.push(size);
    const value = toNumber(size.value) ** toNumber(exponent.value);
    if (!Number.isFinite(value)) throw new QuantityError('this power is too large', 'use a smaller one', index);
    const rounded = fromDecimal(value.toPrecision(15));
    return { value: rounded, isRounded: true, formula: () => Formula.approximately(rounded) };
  }

  /** A positive size times a shape, so that √(L² − x²) becomes L·√(1 − t²). */
  private normalised(terms: readonly Term[]): { size: Quantity; shape: UnitFunction } {
    const largest = terms.reduce((most, term) => (term.factor.value.abs().gt(most.factor.value.abs()) ? term : most));
    const size = isZero(largest.factor.value) ? constant(ONE) : sizeOf(largest.factor);
    return { size, shape: this.frozen(terms.map((term) => ({ ...term, factor: divide(term.factor, size) }))) };
  }

  /** The sum of the terms for the numbers that the names have now. */
  private frozen(terms: readonly Term[]): UnitFunction {
    if (terms.some(({ factor }) => factor.rate)) throw notLinear('inside a function of x');
    this.ratios.push(...terms.map(({ factor }) => factor));
    const factors = terms.map(({ factor }) => toNumber(factor.value));
    return (t) =>
      terms.reduce((total, term, index) => total + factors[index]! * t ** term.power * (term.shape?.(t) ?? 1), 0);
  }
}

function negated(terms: readonly Term[]): Term[] {
  return terms.map((term) => ({ ...term, factor: negate(term.factor) }));
}

function product(first: readonly Term[], second: readonly Term[]): Term[] {
  return collected(
    first.flatMap((a) =>
      second.map((b): Term => {
        const [f, g] = [a.shape, b.shape];
        return {
          factor: multiply(a.factor, b.factor),
          power: a.power + b.power,
          shape: f && g ? (t) => f(t) * g(t) : (f ?? g),
        };
      }),
    ),
  );
}

function collected(terms: readonly Term[]): Term[] {
  const result: Term[] = [];
  for (const term of terms) {
    const index = result.findIndex((other) => other.power === term.power && other.shape === term.shape);
    if (index < 0) result.push(term);
    else {
      const sum = add(result[index]!.factor, term.factor);
      // Each formula is worked out once, or a high power would take exponential time.
      result[index] = { ...term, factor: { ...sum, formula: lazy(sum.formula) } };
    }
  }
  if (result.some((term) => term.power > LIMITS.polynomialDegree)) {
    throw new QuantityError(`this has a power of x beyond the limit of ${LIMITS.polynomialDegree}`, 'use a lower one');
  }
  if (result.length > LIMITS.functionTerms) {
    throw new QuantityError(
      `multiplied out, this has more terms than the limit of ${LIMITS.functionTerms}`,
      'simplify it',
    );
  }
  return result;
}
