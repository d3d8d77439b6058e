import { within } from '../../algebra/budget.js';
import type { Trial } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import type { Inequality } from '../../algebra/writer.js';
import { rational } from '../../math/rational.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import { signedFactors, type Trials } from './trials.js';

/** A quantity whose change of sign may be what ends the validity of a formula. */
export interface Margin {
  /** Its value in doubles, which costs far less than its formula. */
  at(trial: Trial): number;
  formula(): Formula;
}

const MOST_STEPS = 60_000;
/** An inequality with more terms than this would tell a reader nothing. */
const MOST_TERMS = 60;
/** As a share of its size in the trials, a margin this small is zero. */
const TIE = 1e-9;

export function marginOf(formula: Formula): Margin {
  return { at: (trial) => trial.of(formula), formula: () => formula };
}

/**
 * Finds inequalities that rule out every trial in which a claim fails. It takes one margin after another, and prefers
 * those that rule out none of the other trials, since they mark the true limit.
 */
export function conditionsFor(holds: (trial: Trial) => boolean, margins: () => Margin[], trials: Trials): Conditions {
  const failing = trials.all.filter((trial) => !holds(trial));
  if (failing.length === 0) return [];

  const bounds = margins().flatMap((margin) => boundsOf(margin, new Set(failing), trials));
  const chosen: Inequality[] = [];
  for (let open = failing; open.length > 0; ) {
    const worth = ({ excluded, lost }: Bound): number =>
      open.filter((one) => excluded.has(one)).length / (1 + lost) ** 2;
    const worths = bounds.map(worth);
    const most = Math.max(0, ...worths);
    if (most === 0) return undefined;
    const [best] = bounds.splice(worths.indexOf(most), 1);
    chosen.push(
      ...within(
        MOST_STEPS,
        () => inequalitiesOf(best!, trials),
        () => [],
      ),
    );
    open = failing.filter((trial) => chosen.every((one) => isMet(one, trial)));
  }
  return fewest(chosen, failing);
}

/** Leaves out repeats, and the conditions that the others imply in every trial. */
export function withoutImplied(conditions: readonly Inequality[], { all }: Trials): Inequality[] {
  const distinct = [...new Map(conditions.map((one) => [one.greater.key, one])).values()];
  const excluded = all.filter((trial) => !distinct.every((one) => isMet(one, trial)));
  // With only a few trials left inside, a condition could seem to be implied by chance.
  return all.length - excluded.length < FEWEST_INSIDE ? distinct : fewest(distinct, excluded);
}

const FEWEST_INSIDE = 30;

/** A margin that is required to keep one sign. */
interface Bound {
  readonly margin: Margin;
  readonly sign: number;
  readonly isTie: boolean;
  readonly excluded: ReadonlySet<Trial>;
  /** How many trials it rules out although the claim holds there. */
  readonly lost: number;
}

/** A margin that is zero for the sample numbers may be required to keep either sign. */
function boundsOf(margin: Margin, failing: ReadonlySet<Trial>, { sample, all }: Trials): Bound[] {
  const values = all.map((trial) => margin.at(trial));
  const usual = Math.abs(values.find((value) => !Number.isNaN(value)) ?? 0);
  const isTie = Math.abs(margin.at(sample)) <= TIE * usual;
  return (isTie ? [1, -1] : [Math.sign(margin.at(sample))]).flatMap((sign) => {
    const excluded = all.filter((_, index) => !(values[index]! * sign >= 0));
    const lost = excluded.filter((trial) => !failing.has(trial)).length;
    return lost < excluded.length ? [{ margin, sign, isTie, excluded: new Set(excluded), lost }] : [];
  });
}

/** One inequality for each factor of the margin that changes sign. */
function inequalitiesOf({ margin, sign, isTie }: Bound, { sample, all }: Trials): Inequality[] {
  const formula = margin.formula().times(rational(sign));
  if (formula.isZero || formula.size > 2 * MOST_TERMS) return [];
  const factors = formula.isApproximate ? [formula] : signedFactors(formula, sample);
  const inside = all.find((trial) => trial.of(formula) > 0);
  return factors.flatMap((factor) => {
    const values = all.map((trial) => trial.of(factor));
    if (factor.size > MOST_TERMS || values.every((value) => value > 0) || values.every((value) => value < 0)) return [];
    const orEqual = isTie && Math.abs(sample.of(factor)) <= TIE * Math.abs(values[0]!);
    const greater = orEqual && inside && inside.of(factor) < 0 ? factor.neg() : factor;
    return [{ greater, lesser: Formula.ZERO, orEqual }];
  });
}

function isMet({ greater }: Inequality, trial: Trial): boolean {
  return trial.of(greater) > 0;
}

/** Drops the longest inequalities first, as long as the rest still rule out all of `excluded`. */
function fewest(inequalities: readonly Inequality[], excluded: readonly Trial[]): Inequality[] {
  let kept = [...inequalities];
  for (const one of inequalities.toSorted((a, b) => b.greater.size - a.greater.size)) {
    const others = kept.toSpliced(kept.indexOf(one), 1);
    if (excluded.every((trial) => !others.every((other) => isMet(other, trial)))) kept = others;
  }
  return kept;
}
