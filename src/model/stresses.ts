import type { Formula } from '../algebra/formula.js';
import { ZERO } from '../math/rational.js';
import { exactReal, negateReal, type Real } from '../math/real.js';
import type { StressKind, StressSubject } from './beam-file.js';
import type { Solution, StressField } from './solution.js';
import type { SymbolicOrdinate, SymbolicSolution } from './symbolic-solution.js';
import { intervalAt, realAt } from './value-at.js';

/** A stress as a size, which is never negative. */
export interface Stress {
  readonly field: StressField;
  readonly at: Real;
  readonly interval: number;
  readonly value: Real;
  formula(symbolic: SymbolicSolution): SymbolicOrdinate | undefined;
}

/** The fields that may give each kind of stress, and the sign that they have then. */
const SOURCES: Readonly<Record<StressKind, readonly (readonly [StressField, 1 | -1])[]>> = {
  tension: [
    ['bottomStress', 1],
    ['topStress', 1],
  ],
  compression: [
    ['topStress', -1],
    ['bottomStress', -1],
  ],
  shear: [
    ['shearStress', 1],
    ['shearStress', -1],
  ],
};

/** Two stresses that differ by less than this share are equal, and the left one is given. */
const SAME = 1e-12;

/** The kinds of stress that are known. A section that is given by its properties has no shear stress. */
export function stressKindsOf({ beam: { section } }: Solution): StressKind[] {
  if (!section) return [];
  return section.shearFactor ? ['tension', 'compression', 'shear'] : ['tension', 'compression'];
}

/** The greatest stress of a kind. It is zero if the beam has none of that kind. */
export function greatestStress(solution: Solution, { what, place }: Pick<StressSubject, 'what' | 'place'>): Stress {
  const candidates = SOURCES[what].flatMap(([field, sign]) =>
    (place ? atPlace(solution, field, place) : [extremeOf(solution, field, sign)]).map((one) => signed(one, sign)),
  );
  const [best, ...rivals] = candidates.sort((a, b) => {
    const lead = b.value.approx - a.value.approx;
    return Math.abs(lead) <= SAME * Math.abs(a.value.approx) ? a.at.approx - b.at.approx : lead;
  }) as [Stress, ...Stress[]];

  const formula: Stress['formula'] = (symbolic) => {
    const own = best.formula(symbolic);
    const others = rivals.filter(({ value }) => value.approx > 0).map((rival) => rival.formula(symbolic)?.value);
    if (!own || best.value.approx < 0) return own && { ...own, value: own.value.times(ZERO) };
    if (others.includes(undefined)) return { ...own, conditions: () => undefined };
    // Which face governs may depend on the symbols.
    const leads = (others as Formula[])
      .filter((other) => !other.equals(own.value) && symbolic.signOf(own.value.sub(other)) === 0)
      .map((lesser) => ({ greater: own.value, lesser, orEqual: true }));
    return { ...own, conditions: () => symbolic.combined([own.conditions(), leads]) };
  };
  return { ...best, value: best.value.approx < 0 ? exactReal(ZERO) : best.value, formula };
}

function extremeOf(solution: Solution, field: StressField, sign: 1 | -1): Stress {
  const which = sign > 0 ? 'max' : 'min';
  return { ...solution.keyPoints(field)[which], field, formula: (symbolic) => symbolic.extreme(field, which) };
}

function atPlace(
  solution: Solution,
  field: StressField,
  { at, side, position }: NonNullable<StressSubject['place']>,
): Stress[] {
  return (side ? [side] : (['left', 'right'] as const)).map((own) => ({
    field,
    at: exactReal(at),
    interval: intervalAt(solution, at, own),
    value: realAt(solution, field, at, own),
    formula: (symbolic) => ({
      at: position(),
      value: symbolic.valueAt(field, at, own, position()),
      conditions: () => [],
    }),
  }));
}

function signed(stress: Stress, sign: 1 | -1): Stress {
  if (sign > 0) return stress;
  const formula: Stress['formula'] = (symbolic) => {
    const ordinate = stress.formula(symbolic);
    return ordinate && { ...ordinate, value: ordinate.value.neg() };
  };
  return { ...stress, value: negateReal(stress.value), formula };
}
