import { cosDegrees, PI, sinDegrees } from '../math/angle.js';
import { squareRoot } from '../math/irrational.js';
import { type Rational, rational, toNumber, ZERO } from '../math/rational.js';
import { Formula } from './formula.js';
import type { Poly, Variable } from './poly.js';
import { polyOf } from './poly.js';

/** A number for each symbol. */
export type Values = ReadonlyMap<string, Rational>;

/** No symbol can have this name, so an author's own `pi` is another variable. */
export const PI_VARIABLE: Variable = { name: 'pi()' };

export function isSymbol({ name, radicand, angle }: Variable): boolean {
  return !radicand && !angle && name !== PI_VARIABLE.name;
}

/** The names of the symbols in some formulas, including those under roots and in angles. */
export function symbolsOf(...formulas: readonly Formula[]): string[] {
  return [...new Set(formulas.flatMap(({ variables }) => variables.flatMap(symbolsIn)))];
}

export function symbolsIn(variable: Variable): string[] {
  const { name, radicand, angle } = variable;
  if (isSymbol(variable)) return [name];
  const inside = (poly: Poly = 0n): string[] =>
    typeof poly === 'bigint' ? [] : [...symbolsIn(poly.variable), ...poly.coefficients.flatMap(inside)];
  return [radicand, angle?.top, angle?.bottom].flatMap(inside);
}

/** The value of a formula. It is exact, except that roots, sines and π are good to about 24 digits. */
export function evaluate(formula: Formula, values: Values): Rational {
  const known = new Map(values).set(PI_VARIABLE.name, PI);
  const ofVariable = ({ name, radicand, angle }: Variable): Rational => {
    if (!known.has(name) && radicand) known.set(name, squareRoot(ofPoly(radicand).abs()).value);
    if (!known.has(name) && angle) {
      known.set(
        name,
        (angle.ratio === 'sin' ? sinDegrees : cosDegrees)(ofPoly(angle.top).div(ofPoly(angle.bottom))).value,
      );
    }
    return known.get(name)!;
  };
  const ofPoly = (poly: Poly): Rational =>
    typeof poly === 'bigint'
      ? rational(poly)
      : poly.coefficients.reduceRight((total, one) => total.mul(ofVariable(poly.variable)).add(ofPoly(one)), ZERO);
  return formula.denominator.reduce(
    (rest, { poly, power }) => rest.div(ofPoly(poly).pow(power)),
    formula.scale.mul(ofPoly(formula.numerator)),
  );
}

/** Values of the symbols as doubles, for evaluating many formulas quickly. A root of a negative number is NaN. */
export class Trial {
  private readonly known: Map<string, number>;
  private readonly formulas = new Map<Formula, number>();

  constructor(readonly values: ReadonlyMap<string, number>) {
    this.known = new Map(values).set(PI_VARIABLE.name, Math.PI);
  }

  static near(values: Values): Trial {
    return new Trial(new Map([...values].map(([name, value]) => [name, toNumber(value)])));
  }

  of(formula: Formula): number {
    let value = this.formulas.get(formula);
    if (value !== undefined) return value;
    value = toNumber(formula.scale) * this.ofPoly(formula.numerator);
    for (const { poly, power } of formula.denominator) value /= this.ofPoly(poly) ** power;
    this.formulas.set(formula, value);
    return value;
  }

  ofPoly(poly: Poly): number {
    if (typeof poly === 'bigint') return Number(poly);
    const x = this.ofVariable(poly.variable);
    let total = 0;
    for (let power = poly.coefficients.length - 1; power >= 0; power--)
      total = total * x + this.ofPoly(poly.coefficients[power]!);
    return total;
  }

  private ofVariable({ name, radicand, angle }: Variable): number {
    let value = this.known.get(name);
    if (value !== undefined) return value;
    if (radicand) value = Math.sqrt(this.ofPoly(radicand));
    else
      value = angle
        ? Math[angle.ratio]((this.ofPoly(angle.top) / this.ofPoly(angle.bottom)) * (Math.PI / 180))
        : Number.NaN;
    this.known.set(name, value);
    return value;
  }
}

/** Replaces the irrational constants of a formula, such as √3, by their values. */
export function inDecimals(formula: Formula): Formula {
  return formula.variables
    .filter((variable) => symbolsIn(variable).length === 0)
    .reduce(
      (rest, variable) =>
        rest.substitute(variable.name, Formula.approximately(evaluate(Formula.fromPoly(polyOf(variable)), new Map()))),
      formula,
    );
}
