import { Formula } from '../algebra/formula.js';
import type { WrittenInequality } from '../algebra/written.js';
import { inequalityText } from '../algebra/written.js';
import type { Influenced } from '../model/beam.js';
import type { ResultField, SolvedBeam } from '../model/beam-file.js';
import { withPositions } from '../model/diagnostics.js';
import type { SolvedMember } from '../model/member.js';
import { greatestStress, stressKindsOf } from '../model/stresses.js';
import type { SymbolicOrdinate } from '../model/symbolic-solution.js';
import { FORCE, LENGTH, MOMENT, NO_UNIT, STRESS, type UnitPowers } from '../model/units.js';
import type { ResultValues } from './numeric-values.js';

/** Gets nothing for a result that has no formula, and no `powers` where the kind of result does not fix its unit. */
export type WriteFormula<V> = (formula: Formula | undefined, powers?: UnitPowers) => V;

const FIELD_UNITS: Readonly<Record<ResultField, UnitPowers>> = {
  N: FORCE,
  V: FORCE,
  M: MOMENT,
  slope: NO_UNIT,
  deflection: LENGTH,
};

/** The ordinates of an influence line are per unit of force. */
export function ordinateUnit(effect: Influenced): UnitPowers {
  const [force, length] = FIELD_UNITS[effect === 'Mz' ? 'M' : effect === 'Fy' ? 'V' : effect];
  return [force - 1, length];
}

/** `unitOf` is for the curve of an influence line, whose deflection stands for something else. Throws a `BeamError`. */
export function symbolicValues<V>(
  solved: SolvedMember & Pick<SolvedBeam, 'condition'>,
  write: WriteFormula<V>,
  unitOf: (field: ResultField) => UnitPowers = (field) => FIELD_UNITS[field],
): ResultValues<V> {
  const symbolic = withPositions(solved.file, () => solved.formulas());
  return {
    zero: write(Formula.ZERO),
    distance: (value) => write(symbolic.position(value), LENGTH),
    reaction: (index, component) => write(symbolic.reaction(index, component), component === 'Mz' ? MOMENT : FORCE),
    coefficients: (field, interval) => symbolic.coefficients(field, interval).map((formula) => write(formula)),
    endValue(field, interval, end) {
      const { from, to } = solved.solution.intervals[interval]!;
      const value = end === 'start' ? symbolic.valueAt(field, from, 'right') : symbolic.valueAt(field, to, 'left');
      return write(value, unitOf(field));
    },
    extreme(field, which) {
      const extreme = stated(symbolic.extreme(field, which));
      return { at: write(extreme?.at, LENGTH), value: write(extreme?.value, unitOf(field)) };
    },
    crossing: (field, point) => write(stated(symbolic.zero(field, point))?.at, LENGTH),
    found: () => write(symbolic.found?.value, solved.condition?.unit),
    number: () => write(undefined),
    ofOther: (other, effect) => symbolicValues(other, write, () => ordinateUnit(effect)),
    property: (name) => write(symbolic.beam.section![name], [0, name === 'I' ? 4 : name === 'A' ? 2 : 1]),
    stress(what) {
      const stress = stated(greatestStress(solved.solution, { what }).formula(symbolic));
      return { at: write(stress?.at, LENGTH), value: write(stress?.value, STRESS) };
    },
  };
}

/** A formula is given only if it can be said when it holds. */
function stated(ordinate: SymbolicOrdinate | undefined): SymbolicOrdinate | undefined {
  return ordinate?.conditions() && ordinate;
}

/** What the symbols must satisfy for all the formulas of `fields` to hold. */
export function assumptionsOf(
  { solution, formulas }: SolvedMember,
  fields: readonly ResultField[],
): WrittenInequality[] {
  const symbolic = formulas();
  const extremes = fields.flatMap((field) => [symbolic.extreme(field, 'max'), symbolic.extreme(field, 'min')]);
  const zeros = (['V', 'M'] as const).flatMap((field) => [
    ...solution.keyPoints(field).zeros.flatMap((point) => symbolic.zero(field, point)?.conditions() ?? []),
    ...(symbolic.keepsItsZeros(field) ?? []),
  ]);
  const stresses = stressKindsOf(solution).map((what) => greatestStress(solution, { what }).formula(symbolic));
  const conditions = [...zeros, ...[...extremes, ...stresses].flatMap((extreme) => extreme?.conditions() ?? [])];
  return [...symbolic.assumptions(), ...symbolic.combined([conditions])!].map((one) => symbolic.writer.inequality(one));
}

export function distinctAssumptions(all: ReturnType<typeof assumptionsOf>): ReturnType<typeof assumptionsOf> {
  return [...new Map(all.map((one) => [inequalityText(one), one])).values()];
}
