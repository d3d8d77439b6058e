import type { Values } from '../../algebra/evaluate.js';
import { symbolsOf, Trial } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import type { Poly } from '../../algebra/poly.js';
import { monomialsOf, polyOf, variableIn } from '../../algebra/poly.js';
import { Region, topOf } from '../../algebra/region.js';
import type { Inequality } from '../../algebra/writer.js';
import { signOf } from '../../math/rational.js';

/** As a share of the size of its terms, a sum this small is zero. */
const TIE = 1e-12;

/** The case that the sample numbers stand for: the points keep their order, and every symbol keeps its sign. */
export class Case {
  readonly sample: Trial;
  readonly region: Region;
  /** What makes the case, without what follows from the symbols being positive. */
  readonly assumptions: readonly Inequality[];

  /** `positives` must stay positive. */
  constructor(values: Values, symbols: readonly string[], positives: readonly Formula[]) {
    this.sample = Trial.near(values);
    const signs = symbols.flatMap((name): Inequality[] => {
      const sign = signOf(values.get(name)!);
      const symbol = Formula.symbol(name);
      return sign > 0 ? [] : [{ greater: sign < 0 ? symbol.neg() : symbol, lesser: Formula.ZERO, orEqual: sign === 0 }];
    });
    const whole = Region.around(this.sample);
    const order = positives
      .flatMap((one) => this.signedFactors(one))
      .filter((factor) => symbolsOf(factor).length > 0 && !whole.proves(factor));
    const all = [...signs, ...order.map((greater) => ({ greater, lesser: Formula.ZERO }))];
    this.assumptions = [...new Map(all.map((one) => [one.greater.key, one])).values()];
    this.region = order.reduce((region, one) => region.given(one), whole);
  }

  /** The sign of a formula for the sample numbers. What only rounding keeps from zero is zero. */
  signAtSample(formula: Formula): number {
    return formula.denominator.reduce(
      (sign, { poly, power }) => sign * this.signOfPoly(poly) ** power,
      this.signOfPoly(topOf(formula)),
    );
  }

  private signOfPoly(poly: Poly): number {
    const terms = monomialsOf(poly).map(({ coefficient, powers }) =>
      powers.reduce((product, [one, power]) => product * this.sample.ofPoly(polyOf(one)) ** power, Number(coefficient)),
    );
    const [sum, size] = [terms, terms.map(Math.abs)].map((all) => all.reduce((total, term) => total + term, 0));
    return Math.abs(sum!) <= TIE * size! ? 0 : Math.sign(sum!);
  }

  /** The factors of a formula that can change its sign, each made positive. A root gives way to its radicand. */
  private signedFactors(formula: Formula): Formula[] {
    return formula
      .factors()
      .filter(({ power }) => power % 2 !== 0)
      .map(({ poly }) => Formula.fromPoly(variableIn(poly)?.radicand ?? poly))
      .map((factor) => (this.sample.of(factor) < 0 ? factor.neg() : factor));
  }
}
