import type { Formula } from '../algebra/formula.js';
import { ZERO } from '../math/rational.js';
import { exactReal, negateReal, type Real } from '../math/real.js';
import type { StressKind, StressSubject } from './beam-file.js';
import type { MemberSolution, StressField } from './solution.js';
import type { Conditions, SymbolicOrdinate, SymbolicSolution } from './symbolic-solution.js';
import { intervalAt, realAt } from './value-at.js';

/** A stress as a size, which is never negative. */
export interface Stress {
  readonly field: StressField;
  readonly at: Real;
  readonly interval: number;
  readonly value: Real;
  formula(symbolic: SymbolicSolution): SymbolicOrdinate | undefined;
}

/** One of the stresses that the greatest is chosen from. */
interface Candidate extends Stress {
  /** When it is no greater than a limit. */
  staysBelow(symbolic: SymbolicSolution, limit: Formula): Conditions;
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
export function stressKindsOf({ beam: { section } }: MemberSolution): StressKind[] {
  if (!section) return [];
  return section.shearFactor ? ['tension', 'compression', 'shear'] : ['tension', 'compression'];
}

/** The greatest stress of a kind. It is zero if the beam has none of that kind. */
export function greatestStress(
  solution: MemberSolution,
  { what, place }: Pick<StressSubject, 'what' | 'place'>,
): Stress {
  const candidates = SOURCES[what].flatMap(([field, sign]) =>
    place ? atPlace(solution, field, sign, place) : [extremeOf(solution, field, sign)],
  );
  const [best, ...rivals] = candidates.sort((a, b) => {
    const lead = b.value.approx - a.value.approx;
    return Math.abs(lead) <= SAME * Math.abs(a.value.approx) ? a.at.approx - b.at.approx : lead;
  }) as [Candidate, ...Candidate[]];

  const formula: Stress['formula'] = (symbolic) => {
    const own = best.formula(symbolic);
    if (!own) return undefined;
    const isAbsent = best.value.approx < 0;
    const value = isAbsent ? own.value.times(ZERO) : own.value;
    // Which face governs may depend on the symbols.
    const conditions = (): Conditions =>
      symbolic.combined([
        isAbsent ? best.staysBelow(symbolic, value) : own.conditions(),
        ...rivals.map((rival) => rival.staysBelow(symbolic, value)),
      ]);
    return { at: own.at, value, conditions };
  };
  return { ...best, value: best.value.approx < 0 ? exactReal(ZERO) : best.value, formula };
}

function extremeOf(solution: MemberSolution, field: StressField, sign: 1 | -1): Candidate {
  const which = sign > 0 ? 'max' : 'min';
  const formula: Stress['formula'] = (symbolic) => symbolic.extreme(field, which);
  return {
    ...signed({ ...solution.keyPoints(field)[which], field, formula }, sign),
    staysBelow: (symbolic, limit) => symbolic.staysWithin(field, which, sign > 0 ? limit : limit.neg()),
  };
}

function atPlace(
  solution: MemberSolution,
  field: StressField,
  sign: 1 | -1,
  { at, side, position }: NonNullable<StressSubject['place']>,
): Candidate[] {
  return (side ? [side] : (['left', 'right'] as const)).map((own) => {
    const formula: Stress['formula'] = (symbolic) => ({
      at: position(),
      value: symbolic.valueAt(field, at, own, position()),
      conditions: () => [],
    });
    const place = { at: exactReal(at), interval: intervalAt(solution, at, own) };
    const stress = signed({ ...place, field, value: realAt(solution, field, at, own), formula }, sign);
    return {
      ...stress,
      staysBelow: (symbolic, limit) => symbolic.notNegative(limit.sub(stress.formula(symbolic)!.value)),
    };
  });
}

function signed(stress: Stress, sign: 1 | -1): Stress {
  if (sign > 0) return stress;
  const formula: Stress['formula'] = (symbolic) => {
    const ordinate = stress.formula(symbolic);
    return ordinate && { ...ordinate, value: ordinate.value.neg() };
  };
  return { ...stress, value: negateReal(stress.value), formula };
}
