import { isZero, ONE, type Rational, sum } from './rational.js';

/** A coefficient times whole powers of symbols: 5wL⁴/384EI is 5/384 with `{w: 1, L: 4, EI: -1}`. */
export interface Term {
  readonly coefficient: Rational;
  /** No power is zero. */
  readonly powers: ReadonlyMap<string, number>;
  /** The coefficient stands for an irrational number, so it is written as a decimal. */
  readonly approximate?: boolean;
}

/** A sum of unlike terms, none of them zero. Empty is zero. */
export type Formula = readonly Term[];

export function constantFormula(value: Rational): Formula {
  return isZero(value) ? [] : [{ coefficient: value, powers: new Map() }];
}

export function symbolFormula(name: string): Formula {
  return [{ coefficient: ONE, powers: new Map([[name, 1]]) }];
}

/** Equal for terms that differ only in their coefficient. */
export function monomialKey(term: Term): string {
  return [...term.powers]
    .map(([name, power]) => `${name}^${power}`)
    .sort()
    .join(' ');
}

export function addFormulas(...formulas: readonly Formula[]): Formula {
  const terms = new Map<string, Term>();
  for (const term of formulas.flat()) {
    const key = monomialKey(term);
    const like = terms.get(key);
    terms.set(key, like ? combine(like, term, like.coefficient.add(term.coefficient), like.powers) : term);
  }
  return [...terms.values()].filter((term) => !isZero(term.coefficient));
}

export function scaleFormula(formula: Formula, factor: Rational): Formula {
  return isZero(factor) ? [] : formula.map((term) => ({ ...term, coefficient: term.coefficient.mul(factor) }));
}

export function negateFormula(formula: Formula): Formula {
  return scaleFormula(formula, ONE.neg());
}

export function multiplyFormulas(left: Formula, right: Formula): Formula {
  return addFormulas(left.flatMap((a) => right.map((b) => multiplyTerms(a, b))));
}

/** Only a single term has a reciprocal that is again a formula. */
export function reciprocalFormula(formula: Formula): Formula | undefined {
  const [term] = formula;
  if (!term || formula.length > 1) return undefined;
  const powers = new Map([...term.powers].map(([name, power]) => [name, -power]));
  return [{ ...term, coefficient: term.coefficient.inverse(), powers }];
}

export function evaluateFormula(formula: Formula, values: ReadonlyMap<string, Rational>): Rational {
  return sum(
    formula.map((term) =>
      [...term.powers].reduce((product, [name, power]) => product.mul(values.get(name)!.pow(power)), term.coefficient),
    ),
  );
}

function multiplyTerms(a: Term, b: Term): Term {
  const powers = new Map(a.powers);
  for (const [name, power] of b.powers) {
    const total = (powers.get(name) ?? 0) + power;
    if (total === 0) powers.delete(name);
    else powers.set(name, total);
  }
  return combine(a, b, a.coefficient.mul(b.coefficient), powers);
}

function combine(a: Term, b: Term, coefficient: Rational, powers: Term['powers']): Term {
  return a.approximate || b.approximate ? { coefficient, powers, approximate: true } : { coefficient, powers };
}
