import type { Values } from '../../algebra/evaluate.js';
import { PI_VARIABLE, symbolsOf, Trial } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { monomialsOf, variableIn } from '../../algebra/poly.js';
import type { Inequality } from '../../algebra/writer.js';
import { repeatableRandom } from '../../math/random.js';
import { signOf } from '../../math/rational.js';

const MOST_TRIALS = 300;
const FEWEST_TRIALS = 40;
/** Large formulas get fewer trials, so that about this many terms are evaluated for one diagram. */
const TERMS_TO_EVALUATE = 100_000;
/** The first trials stay near the sample numbers, and later ones go further: by up to these factors. */
const REACHES = [1.6, 4, 40];
const MOST_RETREATS = 6;

/** Other values of the symbols, for which the points keep their order and every symbol keeps its sign. */
export class Trials {
  readonly sample: Trial;
  /** What the trials have in common, without what follows from the symbols being positive. */
  readonly assumptions: readonly Inequality[];
  readonly all: readonly Trial[];

  /** `positives` must stay positive. `size` is the number of terms in the largest field. */
  constructor(values: Values, symbols: readonly string[], positives: readonly Formula[], size: number) {
    this.sample = Trial.near(values);
    const signs = symbols.flatMap((name): Inequality[] => {
      const sign = signOf(values.get(name)!);
      const symbol = Formula.symbol(name);
      return sign > 0 ? [] : [{ greater: sign < 0 ? symbol.neg() : symbol, lesser: Formula.ZERO, orEqual: sign === 0 }];
    });
    const isPositive = (name: string): boolean => name === PI_VARIABLE.name || values.get(name)?.gt(0) === true;
    const isEvident = (factor: Formula): boolean =>
      symbolsOf(factor).length === 0 ||
      (factor.variables.every(({ name, radicand }) => radicand || isPositive(name)) &&
        monomialsOf(factor.numerator).every(({ coefficient }) => coefficient > 0n));
    const order = positives.flatMap((one) =>
      signedFactors(one, this.sample).filter((factor) => !isEvident(factor) && !isEvident(factor.neg())),
    );
    const all = [...signs, ...order.map((greater) => ({ greater, lesser: Formula.ZERO }))];
    this.assumptions = all.filter(
      (one, index) => all.findIndex(({ greater }) => greater.equals(one.greater)) === index,
    );
    const count = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, TERMS_TO_EVALUATE / size));
    this.all = symbols.length > 0 ? walk(this.sample, symbols, order, count) : [];
  }
}

/** The factors of a formula that can change its sign, each with the sign that makes it positive at `trial`. A root gives way to its radicand. */
export function signedFactors(formula: Formula, trial: Trial): Formula[] {
  return formula
    .factors()
    .filter(({ power }) => power % 2 !== 0)
    .map(({ poly }) => Formula.fromPoly(variableIn(poly)?.radicand ?? poly))
    .map((factor) => (trial.of(factor) < 0 ? factor.neg() : factor));
}

/** Moves one symbol at a time to a random value. If that breaks the order, it goes part of the way back. */
function walk(sample: Trial, symbols: readonly string[], positives: readonly Formula[], count: number): Trial[] {
  const random = repeatableRandom();
  const values = new Map(sample.values);
  const bounds = new Map(symbols.map((name) => [name, positives.filter((one) => symbolsOf(one).includes(name))]));
  const keepsOrder = (name: string): boolean => {
    const trial = bounds.get(name)!.length > 0 ? new Trial(values) : sample;
    return bounds.get(name)!.every((one) => trial.of(one) > 0);
  };
  return Array.from({ length: count }, (_, index) => {
    const reach = REACHES[Math.floor((index * REACHES.length) / count)]!;
    for (const name of symbols) {
      const current = values.get(name)!;
      let next = (sample.values.get(name) || 1) * reach ** (2 * random() - 1);
      for (let retreats = 0; retreats <= MOST_RETREATS + 1; retreats++) {
        values.set(name, retreats > MOST_RETREATS ? current : next);
        if (keepsOrder(name)) break;
        next = current + (next - current) * random();
      }
    }
    return new Trial(new Map(values));
  });
}
