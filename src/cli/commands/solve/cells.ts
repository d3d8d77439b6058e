import { surdText } from '../../../algebra/surds.js';
import { formulaText } from '../../../algebra/written.js';
import { decimalText } from '../../../math/decimal.js';
import type { Side } from '../../../model/beam.js';
import { type Measured, UNIT_OF } from '../../../model/measured.js';
import { LENGTH, type UnitPowers } from '../../../model/units.js';
import { reachesOf } from '../../../model/value-at.js';
import { type Diagram, distanceOn } from '../../../results/diagram.js';
import type { ResultOptions } from '../../../results/json-types.js';
import type { ResultList } from '../../../results/list.js';
import { exactValueOf, statedFormula, type Value } from '../../../results/result.js';

export const NO_FORMULA = '?';

const POWERS = ['', '', '²', '³', '⁴'];

/** Writes the cells and the headings of the tables, to the digits that the figure shows. */
export class Cells {
  constructor(
    readonly list: ResultList,
    readonly options: ResultOptions,
  ) {}

  readonly cell = (value: Value): string => {
    const { file, formulas } = this.list.solved;
    const { digits } = file.figure;
    if (this.options.symbolic) {
      const [{ writer }, formula] = [formulas(), statedFormula(value)];
      return formula ? formulaText(writer.withUnits(writer.formula(formula), value.unit), digits) : NO_FORMULA;
    }
    const exact = this.options.exact && exactValueOf(value, this.list.solved);
    // Among exact values, a rounded one must not pass for exact.
    return exact ? surdText(exact) : (this.options.exact ? '≈' : '') + decimalText(value.number().approx, digits);
  };

  /** A value and its unit: `6 m`. */
  distance(value: Value): string {
    return this.options.symbolic ? this.cell(value) : `${this.cell(value)} ${this.unit(LENGTH)}`;
  }

  /** `at (m)`. Formulas carry their own units. */
  heading(name: string, unit: UnitPowers = LENGTH): string {
    return this.options.symbolic ? name : `${name} (${this.unit(unit)})`;
  }

  /** `M (kN·m)`. */
  headingOf(what: Measured, name: string = what): string {
    const [force, length] = UNIT_OF[what];
    if (force !== 0 || this.list.hasStiffness || this.options.symbolic) return this.heading(name, UNIT_OF[what]);
    return `${name} (${this.unit([1, length + 2])}/EI)`;
  }

  /** The position and the values at each characteristic point. A point where anything jumps has a row for each side. */
  rowsAtPoints(diagrams: readonly Diagram[]): { name: string; side?: Side; cells: string[] }[] {
    const { along } = diagrams[0]!;
    const row = (interval: number | undefined, end: 'start' | 'end'): string[] | undefined =>
      interval === undefined ? undefined : diagrams.map((diagram) => this.cell(diagram.end(interval, end)));
    const reaches = reachesOf(along.solution);
    return along.solution.points.flatMap(({ name, at }, index) => {
      const x = this.cell(distanceOn(along, at));
      const [left, right] = [row(reaches[index - 1]?.last, 'end'), row(reaches[index]?.first, 'start')];
      if (!left || !right || left.join() === right.join()) return [{ name, cells: [x, ...(left ?? right)!] }];
      return [
        { name, side: 'left', cells: [x, ...left] },
        { name, side: 'right', cells: [x, ...right] },
      ];
    });
  }

  private unit([force, length]: UnitPowers): string {
    const { units } = this.list.solved.file;
    const lengths = length === 0 ? '' : units.length + POWERS[Math.abs(length)];
    if (force === 0) return lengths || 'rad';
    return length === 0 ? units.force : `${units.force}${length < 0 ? '/' : '·'}${lengths}`;
  }
}
