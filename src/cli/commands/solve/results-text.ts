import { decimalText } from '../../../math/decimal.js';
import { toNumber } from '../../../math/rational.js';
import { isPerEI } from '../../../model/beam.js';
import type { ResultField, SolvedBeam } from '../../../model/beam-file.js';
import { KIND_NAMES } from '../../../model/kind-names.js';
import { greatestStress, stressKindsOf } from '../../../model/stresses.js';
import { STRESS, sizeIn, smallUnitsOf } from '../../../model/units.js';
import { numericValues, type ResultValues } from '../../../results/numeric-values.js';
import { allAssumptionsOf, collect, fieldsOf, type ResultOptions, type Results } from '../../../results/results.js';
import { symbolicValues } from '../../../results/symbolic-values.js';
import { printable, styled } from '../../terminal.js';
import {
  assumptionLines,
  determinacy,
  formulaCell,
  noFormulaNote,
  numberCell,
  paragraphs,
  rowsAtPoints,
  titleLine,
} from './cells.js';
import { influenceBlocks } from './influence-text.js';
import { tableLines } from './table.js';

const SIGNS = 'Signs: x right, y and deflection up, Mz counter-clockwise, N tension, M sagging, V = dM/dx.';

/** A heading with its unit: `M (kN·m)`. */
type Heading = (name: string, quantity: ResultField | 'x' | 'A' | 'I' | 'stress') => string;

/** The results of one beam for people to read, to the digits that its figure shows. */
export function resultsText(solved: SolvedBeam, options: ResultOptions): string {
  const values = textValues(solved, options);
  const results = collect(solved, values);
  const heading = options.symbolic ? (name: string): string => name : headingWithUnit(solved);
  const unit = options.symbolic ? '' : ` ${results.units.length}`;
  const places = (name: string, list: readonly string[]): string[] =>
    list.length > 0 ? [`${name} at x = ${list.map((x) => x + unit).join(', ')}`] : [];

  const isOnlyForInfluence =
    results.influence !== undefined &&
    results.reactions.every(({ Fx, Fy, Mz }) => [Fx, Fy, Mz].every((value) => value === values.zero)) &&
    solved.solution.beam.loads.length === 0;
  const blocks = [
    introduction(solved, results, unit),
    ...(isOnlyForInfluence
      ? []
      : [
          results.reactions.length > 0 ? tableLines(reactionRows(results, heading)) : [],
          tableLines(pointRows(solved, values, heading)),
          tableLines(extremeRows(solved, results, heading)),
          [...places('Zero shear', results.zeroShear), ...places('Contraflexure', results.contraflexure)],
        ]),
    ...influenceBlocks(solved, values, results, options),
    sectionLines(solved, results, heading, options),
    options.symbolic ? assumptionLines(solved, allAssumptionsOf(solved)) : [],
    notes(results).map((note) => styled('dim', note)),
  ];
  return paragraphs(blocks);
}

function textValues(solved: SolvedBeam, options: ResultOptions): ResultValues<string> {
  return options.symbolic
    ? symbolicValues(solved, formulaCell(solved))
    : numericValues(solved, numberCell(solved, options));
}

function headingWithUnit({ solution: { beam } }: SolvedBeam): Heading {
  const { length, force } = beam.units;
  const moment = `${force}·${length}`;
  const displacements = isPerEI(beam)
    ? { slope: `${moment}²/EI`, deflection: `${moment}³/EI` }
    : { slope: 'rad', deflection: length };
  const units = {
    x: length,
    N: force,
    V: force,
    M: moment,
    A: `${length}²`,
    I: `${length}⁴`,
    stress: `${force}/${length}²`,
    ...displacements,
  };
  return (name, quantity) => `${name} (${units[quantity]})`;
}

function introduction({ file }: SolvedBeam, results: Results<string>, unit: string): string[] {
  const { kind, indeterminacy, length, found } = results;
  return [
    titleLine(file),
    `${KIND_NAMES[kind]} of length ${length}${unit}, ${determinacy(indeterminacy)}.`,
    ...(found ? [printable(`Found ${found.symbol} = ${found.value}`)] : []),
  ];
}

function reactionRows({ reactions }: Results<string>, heading: Heading): string[][] {
  return [
    ['Reaction', heading('x', 'x'), heading('Fx', 'N'), heading('Fy', 'V'), heading('Mz', 'M')],
    ...reactions.map(({ name, at, Fx, Fy, Mz }) => [name, at, Fx, Fy, Mz]),
  ];
}

function pointRows({ solution }: SolvedBeam, values: ResultValues<string>, heading: Heading): string[][] {
  const fields = fieldsOf(solution);
  const rows = rowsAtPoints(solution, values, fields).map(({ name, side, cells }) => [
    side ? `${name} ${side}` : name,
    ...cells,
  ]);
  return [['Point', heading('x', 'x'), ...fields.map((field) => heading(field, field))], ...rows];
}

function extremeRows({ solution }: SolvedBeam, { extremes }: Results<string>, heading: Heading): string[][] {
  const rows = fieldsOf(solution).map((field) => {
    const { max, min } = extremes[field]!;
    return [heading(field, field), max.value, max.at, min.value, min.at];
  });
  return [['Extreme', 'max', heading('at', 'x'), 'min', heading('at', 'x')], ...rows];
}

/** Few people think in kN/m², so each stress is given in MPa or ksi too. */
function sectionLines(
  { file, solution }: SolvedBeam,
  { section, stresses }: Results<string>,
  heading: Heading,
  { symbolic }: ResultOptions,
): string[] {
  if (!section || !stresses) return [];
  const properties = Object.entries(section).map(([name, value]) => [
    heading(name, name === 'A' || name === 'I' ? name : 'x'),
    value,
  ]);
  const usual = symbolic ? [] : [smallUnitsOf(file.writtenUnits.results).stress];
  const rows = stressKindsOf(solution).map((what) => {
    const size = greatestStress(solution, { what }).value.approx * toNumber(sizeIn(file.beam.units, STRESS));
    const { value, at } = stresses[what]!;
    return [what, value, ...usual.map((unit) => decimalText(size / toNumber(unit.size), file.figure.digits)), at];
  });
  return [
    ...tableLines([['Section', 'value'], ...properties]),
    '',
    ...tableLines([
      ['Stress', heading('greatest', 'stress'), ...usual.map(({ text }) => `(${text})`), heading('at', 'x')],
      ...rows,
    ]),
  ];
}

function notes({ extremes, zeroShear, contraflexure }: Results<string>): string[] {
  const places = [
    ...Object.values(extremes).flatMap(({ max, min }) => [max.at, min.at]),
    ...zeroShear,
    ...contraflexure,
  ];
  return [...noFormulaNote(places), SIGNS];
}
