import type { Writer } from '../../algebra/writer.js';
import { areReadable } from '../../algebra/written.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { SymbolicOrdinate } from '../../model/symbolic-solution.js';
import { fitsTable } from './fits.js';

export type TabledField = 'M' | 'deflection';

export interface TabledExtreme {
  readonly which: 'max' | 'min';
  /** Set where the field has only one sign. The table then calls it the greatest in size, and its conditions say so. */
  readonly isOnly: boolean;
  /** There is none if it, or its conditions, would be too long to use. */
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
    return { which, isOnly, formula: formula && isShort(formula, formulas().writer) ? formula : undefined };
  });
}

function isShort({ value, conditions }: SymbolicOrdinate, writer: Writer): boolean {
  if (!fitsTable(value, writer)) return false;
  const written = conditions()?.map((one) => writer.inequality(one));
  return !!written && areReadable(written);
}
