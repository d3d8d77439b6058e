import { formulaText, inequalityText } from '../../../algebra/written.js';
import { decimalText } from '../../../math/decimal.js';
import type { Real } from '../../../math/real.js';
import type { Side } from '../../../model/beam.js';
import type { ResultField } from '../../../model/beam-file.js';
import type { FileBasics } from '../../../model/file-basics.js';
import type { Solution } from '../../../model/solution.js';
import type { Solved } from '../../../model/structure.js';
import { reachesOf } from '../../../model/value-at.js';
import type { ResultValues } from '../../../results/numeric-values.js';
import type { ResultOptions } from '../../../results/results.js';
import { exactText } from '../../../results/results.js';
import type { assumptionsOf, WriteFormula } from '../../../results/symbolic-values.js';
import { printable, styled } from '../../terminal.js';

// What the tables of a beam and of a frame have in common.

const NO_FORMULA = '?';

export function numberCell({ file }: Solved, { exact }: ResultOptions): (value: Real) => string {
  const rounded = (value: Real): string => decimalText(value.approx, file.figure.digits);
  // Among exact values, a rounded one must not pass for exact.
  return exact ? (value) => exactText(value) ?? `≈${rounded(value)}` : rounded;
}

export function formulaCell({ file, formulas }: Solved): WriteFormula<string> {
  return (formula, powers) => {
    const { writer } = formulas();
    return formula ? formulaText(writer.withUnits(writer.formula(formula), powers), file.figure.digits) : NO_FORMULA;
  };
}

export function noFormulaNote(cells: readonly string[]): string[] {
  return cells.includes(NO_FORMULA) ? [`${NO_FORMULA} marks a result that has no short formula.`] : [];
}

export function titleLine({ name, title }: FileBasics): string {
  return styled('bold', printable(title ? `${name}: ${title}` : name));
}

export function determinacy(degree: number): string {
  return `statically ${degree === 0 ? 'determinate' : `indeterminate to degree ${degree}`}`;
}

/** The position and the fields at each characteristic point. A point where anything jumps has a row for each side. */
export function rowsAtPoints(
  solution: Solution,
  values: ResultValues<string>,
  fields: readonly ResultField[],
): { name: string; side?: Side; cells: string[] }[] {
  const row = (interval: number, end: 'start' | 'end'): string[] | undefined =>
    solution.intervals[interval] && fields.map((field) => values.endValue(field, interval, end));
  const reaches = reachesOf(solution);
  return solution.points.flatMap(({ name, at }, index) => {
    const x = values.distance(at);
    const [left, right] = [row(reaches[index - 1]?.last ?? -1, 'end'), row(reaches[index]?.first ?? -1, 'start')];
    if (!left || !right || left.join() === right.join()) return [{ name, cells: [x, ...(left ?? right)!] }];
    return [
      { name, side: 'left', cells: [x, ...left] },
      { name, side: 'right', cells: [x, ...right] },
    ];
  });
}

export function assumptionLines({ file, formulas }: Solved, assumptions: ReturnType<typeof assumptionsOf>): string[] {
  const lines = assumptions.map((one) =>
    printable(`  ${inequalityText(formulas().writer.inequalityWithUnits(one), file.figure.digits)}`),
  );
  return lines.length > 0 ? ['These formulas hold for', ...lines] : [];
}

export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
