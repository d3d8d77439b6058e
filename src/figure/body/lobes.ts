import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { addFormulas, type Formula, multiplyFormulas } from '../../math/formula.js';
import { horner, Polynomial } from '../../math/polynomial.js';
import { type Rational, toNumber, ZERO } from '../../math/rational.js';
import { type Root, signChanges } from '../../math/roots.js';
import type { DistributedLoad } from '../../model/beam.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import type { Amount } from '../notation.js';

/** A stretch of one distributed load over which it keeps its sign. */
export interface Lobe {
  readonly load: DistributedLoad;
  /** The load's place in the file. */
  readonly index: number;
  readonly from: Rational;
  readonly to: Rational;
  /** In powers of x − `from`. */
  readonly intensity: Polynomial;
  /** A downward load is drawn above the beam. */
  readonly side: Vertical;
  /** The load changes sign, so its outline has to pass through the beam. */
  readonly hasSiblings: boolean;
  /** Its ends and humps, where they are not zero. */
  readonly peaks: readonly { readonly at: number; readonly size: Amount }[];
  readonly greatest: number;
}

/** The lobes of a load between two positions. */
export function lobesOf(load: DistributedLoad, index: number, start: Rational, end: Rational): Lobe[] {
  const [first, last] = [load.from.gt(start) ? load.from : start, load.to.lt(end) ? load.to : end];
  const whole = Polynomial.of(...load.coefficients).shifted(first.sub(load.from));
  if (whole.isZero || first.gte(last)) return [];
  const zeros = signChanges(whole, last.sub(first)).map((root) => placeOf(root).add(first));
  const cuts = [first, ...zeros, last];

  return cuts.slice(1).map((to, rank): Lobe => {
    const from = cuts[rank]!;
    const intensity = whole.shifted(from.sub(first));
    const length = to.sub(from);
    const humps = signChanges(intensity.derivative(), length).map(placeOf);
    const places = [...(rank === 0 ? [ZERO] : []), ...humps, ...(to === last ? [length] : [])];
    const peaks = places
      .map((t) => {
        const formula: Amount['formula'] = (symbolic) => {
          const terms = intensityFormula(symbolic, index, from.add(t).sub(load.from));
          // A hump moves with the ratio of the terms, unless there is only one.
          return !humps.includes(t) || (terms?.length === 1 && t.d < 10n ** 9n) ? terms : undefined;
        };
        return { at: toNumber(from.add(t)), size: { value: intensity.realAt(t), formula } };
      })
      .filter(({ size }) => size.value.approx !== 0);
    const greatest = Math.max(...peaks.map(({ size }) => Math.abs(size.value.approx)));
    const side = peaks.some(({ size }) => size.value.approx === greatest) ? ABOVE : BELOW;
    return { load, index, from, to, intensity, side, hasSiblings: zeros.length > 0, peaks, greatest };
  });
}

/** The size of a lobe's intensity, and its rate of change, at a distance from its start. */
export function profileOf({ intensity, side }: Lobe): { size(t: number): number; rate(t: number): number } {
  const [values, rates] = [intensity.toNumbers(), intensity.derivative().toNumbers()];
  return { size: (t) => -side * horner(values, t), rate: (t) => -side * horner(rates, t) };
}

function placeOf(root: Root): Rational {
  return root.exact() ?? root.near;
}

/** A load's coefficients as formulas. */
export function coefficientFormulas({ beam }: SymbolicSolution, index: number): readonly Formula[] | undefined {
  const twin = beam.loads[index];
  return twin?.type === 'distributed' ? twin.coefficients : undefined;
}

function intensityFormula(symbolic: SymbolicSolution, index: number, offset: Rational): Formula | undefined {
  const t = symbolic.distance(offset);
  return coefficientFormulas(symbolic, index)?.reduceRight(
    (total, c) => addFormulas(multiplyFormulas(total, t), c),
    [],
  );
}
