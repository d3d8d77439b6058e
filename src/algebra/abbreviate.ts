import { isSymbol } from './evaluate.js';
import { Formula } from './formula.js';
import { coefficientsIn, termCount } from './poly.js';

/** A way to bring in a name that the author defined. With `b: L - a`, one way is to replace L by a + b. */
export interface Substitution {
  readonly symbol: string;
  readonly by: Formula;
  /** Whether the name stands for a sum. Otherwise it stands for a product, such as `W: w*L`. */
  readonly isSum: boolean;
}

/** More would make the search slow, and no handbook has so many. */
const MOST_NAMES = 12;

/** Solves each definition for every symbol in which it is linear. A mere multiple, such as `L: 3a`, is passed over. */
export function substitutionsFor(definitions: ReadonlyMap<string, Formula>): Substitution[] {
  return [...definitions].slice(0, MOST_NAMES).flatMap(([name, formula]) => {
    const isSum = termCount(formula.numerator) > 1;
    if (!formula.variables.every(isSymbol) || (!isSum && formula.variables.length < 2)) return [];
    const { numerator } = formula.sub(Formula.symbol(name));
    return formula.variables.flatMap((variable) => {
      const [rest, rate, ...higher] = coefficientsIn(numerator, variable).map(Formula.fromPoly);
      if (!rate || higher.length > 0 || (isSum && !rate.asNumber)) return [];
      return [{ symbol: variable.name, by: rest!.neg().div(rate), isSum }];
    });
  });
}

/** Makes one substitution after another, for as long as that makes the formula shorter. */
export function abbreviated(
  formula: Formula,
  substitutions: readonly Substitution[],
  lengthOf: (one: Formula) => number,
): Formula {
  const names = new Set(formula.variables.map(({ name }) => name));
  const options = substitutions
    .filter(({ symbol }) => names.has(symbol))
    .map(({ symbol, by }) => formula.substitute(symbol, by));
  if (options.length === 0) return formula;
  const best = shortest([formula, ...options], lengthOf);
  return best === formula ? formula : abbreviated(best, substitutions, lengthOf);
}

/** The first of the shortest. */
export function shortest<T>(options: readonly T[], lengthOf: (one: T) => number): T {
  if (options.length === 1) return options[0]!;
  const lengths = options.map(lengthOf);
  return options[lengths.indexOf(Math.min(...lengths))]!;
}
