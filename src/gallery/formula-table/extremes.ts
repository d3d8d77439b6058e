import type { SolvedBeam } from '../../model/beam-file.js';
import type { SymbolicOrdinate } from '../../model/symbolic-solution.js';

export type TabledField = 'M' | 'deflection';

export interface TabledExtreme {
  readonly which: 'max' | 'min';
  /** Set where the field has only one sign. The table then calls it the greatest in size, and its conditions say so. */
  readonly isOnly: boolean;
  readonly formula: SymbolicOrdinate | undefined;
}

/** The greatest value of each sign that occurs. */
export function tabledExtremes({ solution, formulas }: SolvedBeam, field: TabledField): TabledExtreme[] {
  const present = (['max', 'min'] as const).filter(
    (which) => solution.keyPoints(field)[which].value.approx * (which === 'max' ? 1 : -1) > 0,
  );
  const isOnly = present.length === 1;
  return present.map((which) => {
    const own = formulas().extreme(field, which);
    const formula = own && isOnly ? { ...own, conditions: () => formulas().governs(field, which) } : own;
    return { which, isOnly, formula };
  });
}
