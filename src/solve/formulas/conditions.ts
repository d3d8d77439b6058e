import { within } from '../../algebra/budget.js';
import { Formula } from '../../algebra/formula.js';
import { variableIn } from '../../algebra/poly.js';
import { splitAtRoot, withoutRoot } from '../../algebra/region.js';
import type { Inequality } from '../../algebra/writer.js';
import { lazy } from '../../math/lazy.js';
import { ONE } from '../../math/rational.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import type { Case } from './case.js';

/** Inequalities that the sample numbers satisfy, and that together prove a claim. */
type Way = readonly Inequality[];

/** Something that is said of the symbols, built from comparisons with "and" and "or". */
export interface Claim {
  /** Whether it is true for the sample numbers. This costs far less than its ways. */
  holds(): boolean;
  /** The shortest first. A claim that is always true has one way, which is empty. */
  ways(): readonly Way[];
}

export const ALWAYS: Claim = { holds: () => true, ways: () => [[]] };
export const UNPROVED: Claim = { holds: () => false, ways: () => [] };

const STEPS_FOR_A_COMPARISON = 60_000;
/** An inequality with more terms than this would tell a reader nothing, and nor would a longer list. */
const MOST_TERMS = 60;
const MOST_CONDITIONS = 16;
const MOST_WAYS = 3;
/** Only in a list this short is each condition held against all the others together. */
const MOST_TO_COMBINE = 6;

/** Turns claims into conditions on the symbols. The sample numbers only choose the branch of each "or". */
export class Reasoner {
  private readonly comparisons = new Map<string, Claim>();

  constructor(readonly theCase: Case) {}

  /** The claim that a formula is not negative. */
  notNegative(work: () => Formula): Claim {
    return deferred(() => {
      const formula = within(STEPS_FOR_A_COMPARISON, work, () => undefined);
      if (!formula) return UNPROVED;
      if (formula.isZero) return ALWAYS;
      const unscaled = formula.times(formula.scale.abs().inverse());
      const { key } = unscaled;
      if (!this.comparisons.has(key)) {
        const holds = this.theCase.signAtSample(unscaled) >= 0;
        const ways = (): readonly Way[] => (holds ? this.waysOf(unscaled) : []);
        this.comparisons.set(key, {
          holds: () => holds,
          ways: lazy(() => within(STEPS_FOR_A_COMPARISON, ways, () => [])),
        });
      }
      return this.comparisons.get(key)!;
    });
  }

  all(claims: readonly Claim[]): Claim {
    const holds = lazy(() => claims.every((claim) => claim.holds()));
    const join = (ways: readonly Way[], claim: Claim): readonly Way[] =>
      ways.length === 0 ? [] : this.best(claim.ways().flatMap((own) => ways.map((way) => this.joined(way, own))));
    return { holds, ways: lazy(() => (holds() ? claims.reduce(join, [[]]) : [])) };
  }

  any(claims: readonly Claim[]): Claim {
    const ways = (): readonly Way[] =>
      claims.some((claim) => claim.ways()[0]?.length === 0) ? [[]] : this.best(claims.flatMap((one) => one.ways()));
    return { holds: lazy(() => claims.some((claim) => claim.holds())), ways: lazy(ways) };
  }

  conditionsFor(claim: Claim): Conditions {
    return this.best(claim.ways().map((way) => this.withoutImplied(way)))[0];
  }

  /** Leaves out repeats, and the conditions that are proved to follow from the others. */
  withoutImplied(conditions: readonly Inequality[]): Inequality[] {
    let kept = this.joined([], conditions);
    if (kept.length < 3 || kept.length > MOST_TO_COMBINE) return kept;
    for (const one of kept.toSorted((a, b) => costOf([b]) - costOf([a]))) {
      const others = kept.filter((other) => other !== one);
      if (this.theCase.region.implies(others.map(marginOf), marginOf(one))) kept = others;
    }
    return kept;
  }

  /** Each factor that may change its sign keeps the one that it has for the sample numbers. */
  private waysOf(formula: Formula): readonly Way[] {
    const { region } = this.theCase;
    if (region.proves(formula)) return [[]];
    if (formula.size > 2 * MOST_TERMS) return [];
    // Decimals have no factors to find.
    const factors = formula.isApproximate
      ? [{ poly: formula.numerator, power: 1 }, ...formula.denominator]
      : formula.factors();
    const signed = factors
      .filter(({ poly, power }) => power % 2 !== 0 && !variableIn(poly)?.radicand)
      .map(({ poly }) => Formula.fromPoly(poly))
      .map((factor) => ({ factor, sign: region.signOf(factor) || this.theCase.signAtSample(factor) }));
    // A factor that is zero for the sample numbers takes the sign that the product needs.
    const product = signed.reduce((total, { sign }) => total * (sign || 1), Number(formula.scale.s));
    const tie = signed.find(({ sign }) => sign === 0);
    if (product < 0 && !tie) return [];
    const claims = signed.map((one) => {
      const isNegative = one === tie ? product < 0 : one.sign < 0;
      return this.positiveFactor(isNegative ? one.factor.neg() : one.factor, formula.isApproximate, one.sign === 0);
    });
    return this.all(claims).ways();
  }

  private positiveFactor(factor: Formula, isApproximate: boolean, orEqual: boolean): Claim {
    if (this.theCase.region.proves(factor)) return ALWAYS;
    const greater = isApproximate ? this.inDecimals(factor) : factor;
    const split = splitAtRoot(greater);
    const squared =
      split && this.any(withoutRoot(split).map((pair) => this.all(pair.map((one) => this.notNegative(() => one)))));
    if (squared && squared.ways().length > 0) return squared;
    const way = [{ greater, lesser: Formula.ZERO, orEqual }];
    return factor.size > MOST_TERMS ? UNPROVED : { holds: () => true, ways: () => [way] };
  }

  /** Scaled so that its leading term has no number. */
  private inDecimals(factor: Formula): Formula {
    let lead = factor.numerator;
    while (typeof lead !== 'bigint') lead = lead.coefficients.at(-1)!;
    return factor.mul(Formula.approximately(ONE.div(factor.scale.abs().mul(lead))));
  }

  private implies(known: Inequality, other: Inequality): boolean {
    const [given, wanted] = [marginOf(known), marginOf(other)];
    return this.theCase.region.implies([given], wanted);
  }

  private joined(first: Way, second: Way): Inequality[] {
    return second.reduce<Inequality[]>(
      (list, one) =>
        list.some((known) => this.implies(known, one))
          ? list
          : [...list.filter((other) => !this.implies(one, other)), one],
      [...first],
    );
  }

  /** The shortest few. A way that asks for more than another is left out, even if it is shorter. */
  private best(ways: readonly Way[]): Way[] {
    const covers = (wide: Way, narrow: Way): boolean =>
      wide.every((one) => narrow.some((known) => this.implies(known, one)));
    return ways
      .filter((way) => way.length <= MOST_CONDITIONS)
      .sort((a, b) => costOf(a) - costOf(b))
      .reduce<Way[]>(
        (kept, way) =>
          kept.some((one) => covers(one, way)) ? kept : [...kept.filter((one) => !covers(way, one)), way],
        [],
      )
      .slice(0, MOST_WAYS);
  }
}

/** A claim that is only built when it is asked about. */
export function deferred(build: () => Claim): Claim {
  const claim = lazy(build);
  return { holds: () => claim().holds(), ways: () => claim().ways() };
}

function marginOf({ greater, lesser }: Inequality): Formula {
  return lesser.isZero ? greater : greater.sub(lesser);
}

function costOf(way: Way): number {
  return way.reduce((total, { greater, lesser }) => total + 1 + greater.size + lesser.size, 0);
}
