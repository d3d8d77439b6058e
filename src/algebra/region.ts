import { remembered } from '../math/lazy.js';
import { repeatableRandom } from '../math/random.js';
import { within } from './budget.js';
import { inDecimals, symbolsIn, Trial } from './evaluate.js';
import { Formula } from './formula.js';
import type { Poly, Variable } from './poly.js';
import { add, coefficientsIn, keyOf, multiply, negate, polyOf, raise, variablesOf } from './poly.js';
import { isNeverNegative, linearIn } from './positive.js';

/** A proof that takes more steps than this is given up. */
const STEPS_FOR_A_PROOF = 40_000;
/** A sine or a cosine this small is zero. */
const NOUGHT = 1e-12;
/** The number of points at which a counterexample is sought, and the factor that their coordinates range over. */
const PROBES = { count: 96, reach: 30 };

/**
 * The values of the symbols that satisfy some inequalities. It proves the signs of formulas there.
 *
 * It changes the variables so that they only need to be positive: given a < L, it puts a + L in the place of L. An
 * inequality that cannot be built in like that is kept as a fact.
 */
export class Region {
  private readonly placed = new Map<string, Poly>();
  private readonly proofs = new Map<string, boolean>();
  private readonly probed = new WeakMap<Formula, readonly number[]>();
  private readonly parts = new Map<string, Region>();

  private constructor(
    private readonly change: (poly: Poly) => Poly,
    private readonly facts: readonly Poly[],
  ) {}

  /** Where each symbol, sine and cosine has the sign that it has in the sample. A symbol that is zero may be positive. */
  static around(sample: Trial): Region {
    const withSign = (poly: Poly, variable: Variable): Poly => {
      const own = polyOf(variable);
      const value = sample.ofPoly(own);
      if (variable.angle && Math.abs(value) < NOUGHT)
        return replaced(poly, variable, add(own, negate(polyOf({ name: `-${variable.name}` }))));
      return value < 0 ? replaced(poly, variable, negate(own)) : poly;
    };
    return new Region((poly) => {
      const plain = topOf(inDecimals(Formula.fromPoly(poly)));
      return variablesOf(plain).reduce(withSign, plain);
    }, []);
  }

  /** The part where a polynomial is positive. It is the whole region if that is too hard to make use of. */
  given(positive: Formula): Region {
    const { key } = positive;
    if (!this.parts.has(key)) {
      const part = (): Region => (isPolynomial(positive) ? this.narrowed(this.place(topOf(positive))) : this);
      this.parts.set(
        key,
        within(STEPS_FOR_A_PROOF, part, () => this),
      );
    }
    return this.parts.get(key)!;
  }

  /** Whether `wanted` is proved not to be negative wherever all that is `known` is positive. */
  implies(known: readonly Formula[], wanted: Formula): boolean {
    // Most claims are false, and a counterexample costs far less than a failed proof.
    const signs = known.map((one) => this.atProbes(one));
    if (this.atProbes(wanted).some((value, probe) => value < 0 && signs.every((own) => own[probe]! > 0))) return false;
    if (known.some(({ key }) => key === wanted.key)) return true;
    return known.reduce<Region>((part, one) => part.given(one), this).proves(wanted);
  }

  /** Whether it is proved that a formula is nowhere negative, as far as its roots are real. */
  proves(formula: Formula): boolean {
    const below = formula.denominator.map(({ poly, power }) => (power % 2 === 0 ? 1 : this.signOfPoly(poly)));
    const sign = below.reduce((product, one) => product * one, 1);
    return sign !== 0 && this.provesPoly(sign > 0 ? topOf(formula) : negate(topOf(formula)));
  }

  /** The sign that a formula is proved to have, apart from zeros. Otherwise 0. */
  signOf(formula: Formula): number {
    if (formula.isZero) return 0;
    return this.proves(formula) ? 1 : this.proves(formula.neg()) ? -1 : 0;
  }

  /** Numbers with the signs of a polynomial at some points of the region. Any other formula has none. */
  private atProbes(formula: Formula): readonly number[] {
    if (!this.probed.has(formula)) {
      const valuesOf = (poly: Poly): number[] => {
        const coordinates = variablesOf(poly).map(({ name }) => [name, coordinatesOf(name)] as const);
        return Array.from({ length: PROBES.count }, (_, probe) =>
          new Trial(new Map(coordinates.map(([name, all]) => [name, all[probe]!]))).ofPoly(poly),
        );
      };
      const facts = this.facts.map(valuesOf);
      const all = (): number[] =>
        valuesOf(this.place(topOf(formula))).map((value, probe) => (facts.every((one) => one[probe]! > 0) ? value : 0));
      this.probed.set(formula, isPolynomial(formula) ? within(STEPS_FOR_A_PROOF, all, () => []) : []);
    }
    return this.probed.get(formula)!;
  }

  private signOfPoly(poly: Poly): number {
    return this.provesPoly(poly) ? 1 : this.provesPoly(negate(poly)) ? -1 : 0;
  }

  private provesPoly(poly: Poly): boolean {
    const key = keyOf(poly);
    if (!this.proofs.has(key)) {
      const prove = (): boolean => {
        const split = splitAtRoot(Formula.fromPoly(poly));
        if (!split) return isNeverNegative(this.place(poly), this.facts);
        return withoutRoot(split).some((pair) => pair.every((one) => this.proves(one)));
      };
      this.proofs.set(
        key,
        within(STEPS_FOR_A_PROOF, prove, () => false),
      );
    }
    return this.proofs.get(key)!;
  }

  private place(poly: Poly): Poly {
    const key = keyOf(poly);
    if (!this.placed.has(key)) this.placed.set(key, this.change(poly));
    return this.placed.get(key)!;
  }

  private narrowed(fact: Poly): Region {
    if (isNeverNegative(fact)) return this;
    for (const variable of variablesOf(fact)) {
      const line = linearIn(fact, variable);
      if (!line || !isNeverNegative(line.rate) || !isNeverNegative(negate(line.rest))) continue;
      // The variable has the lower bound −rest/rate, and is now measured from there.
      const top = add(multiply(polyOf(variable), line.rate), negate(line.rest));
      const moved = (poly: Poly): Poly => replaced(poly, variable, top, line.rate);
      const part = new Region((poly) => moved(this.place(poly)), []);
      return this.facts.map(moved).reduce((region, other) => region.withFact(other), part);
    }
    return this.withFact(fact);
  }

  private withFact(fact: Poly): Region {
    return new Region((poly) => this.place(poly), [...this.facts, fact]);
  }
}

/** The values of one variable at the probes. */
const coordinatesOf = remembered((name: string): number[] => {
  const random = repeatableRandom(
    [...name].reduce((seed, letter) => (seed * 131 + letter.codePointAt(0)!) % 1_000_003, 7) + 1,
  );
  return Array.from({ length: PROBES.count }, () => PROBES.reach ** (2 * random() - 1));
});

function isPolynomial(formula: Formula): boolean {
  return formula.denominator.length === 0 && rootsIn(formula).length === 0;
}

/** `plain` + `times` · √`radicand` */
export interface RootSum {
  readonly plain: Formula;
  readonly times: Formula;
  readonly radicand: Formula;
}

/** The roots in a formula that have symbols under them. One that has another inside it comes first. */
function rootsIn(formula: Formula): Variable[] {
  return formula.variables
    .filter((variable) => variable.radicand && symbolsIn(variable).length > 0)
    .sort((a, b) => b.name.length - a.name.length);
}

export function splitAtRoot(formula: Formula, root: Variable | undefined = rootsIn(formula)[0]): RootSum | undefined {
  if (!root) return undefined;
  const [plain, times = 0n] = coefficientsIn(formula.numerator, root);
  return {
    plain: formula.withNumerator(plain!),
    times: formula.withNumerator(times),
    radicand: Formula.fromPoly(root.radicand!),
  };
}

/** The sum is not negative if, and only if, one of these pairs has nothing negative in it. */
export function withoutRoot({ plain, times, radicand }: RootSum): [Formula, Formula][] {
  const lead = plain.pow(2).sub(times.pow(2).mul(radicand));
  return [
    [plain, times],
    [plain, lead],
    [times, lead.neg()],
  ];
}

/** The numerator, with the formula's sign. */
export function topOf({ scale, numerator }: Formula): Poly {
  return scale.n === 0n ? 0n : multiply(numerator, scale.s);
}

/** Puts `top`/`bottom` in the place of a variable, and clears the fraction. `bottom` is positive. */
function replaced(poly: Poly, variable: Variable, top: Poly, bottom: Poly = 1n): Poly {
  return coefficientsIn(poly, variable)
    .toReversed()
    .reduce<Poly>((total, one, rank) => add(multiply(total, top), multiply(one, raise(bottom, rank))), 0n);
}
