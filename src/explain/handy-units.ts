import type { Formula } from '../algebra/formula.js';
import { ONE, rational } from '../math/rational.js';
import type { NamedUnit, UnitPowers } from '../model/units.js';
import { isCustomary, LENGTH, NO_UNIT, STRESS, sizeIn, smallUnitsOf } from '../model/units.js';
import type { Expression } from './expression.js';
import type { Precision, UnitKind } from './formula-writer.js';
import { raised } from './formula-writer.js';
import { isConstant } from './formulas.js';
import type { Working } from './working.js';

/** The unit that engineers use for one kind of quantity, such as mm⁴ for a section of a beam that is in metres. */
export interface HandyUnit {
  readonly text: string;
  /** The same quantity as a number of this unit. */
  of(formula: Formula): Formula;
  /** With the unit, unless it has symbols. */
  measure(formula: Formula, precision?: Precision): Expression;
}

export interface HandyUnits {
  /** For a section. */
  length(power: number): HandyUnit;
  readonly stress: HandyUnit;
  readonly modulus: HandyUnit;
  readonly deflection: HandyUnit;
  readonly slope: HandyUnit;
}

const GIGAPASCAL: NamedUnit = { text: 'GPa', size: rational(1e9) };

/** The numbers inside a formula belong to the file's units, so a solution in symbols keeps those. */
export function handyUnitsOf({
  solved,
  options,
  write,
  hasSymbols,
}: Pick<Working, 'solved' | 'options' | 'write' | 'hasSymbols'>): HandyUnits {
  const { units } = solved.file;
  const small = smallUnitsOf(units);
  const handy = (unit: NamedUnit, powers: UnitPowers, kind: UnitKind): HandyUnit => {
    const text = hasSymbols ? write.unit(kind) : unit.text.replace('^2', '²');
    const factor = hasSymbols ? ONE : sizeIn(units, powers).div(unit.size);
    return {
      text,
      of: (formula) => formula.times(factor),
      measure: (formula, precision) =>
        isConstant(formula) ? write.inUnit(formula.times(factor), text, precision) : write.formula(formula, precision),
    };
  };
  const length = (power: number): NamedUnit => ({
    text: small.length.text + raised(power),
    size: small.length.size.pow(power),
  });
  return {
    length: (power) => handy(length(power), [0, power], [0, power]),
    stress: handy(options.units.stress ?? small.stress, STRESS, 'stress'),
    modulus: handy(isCustomary(units) ? small.stress : GIGAPASCAL, STRESS, 'stress'),
    deflection: handy(options.units.deflection ?? small.length, LENGTH, 'length'),
    slope: handy(options.units.slope ?? { text: 'rad', size: ONE }, NO_UNIT, 'angle'),
  };
}
