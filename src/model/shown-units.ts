import { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { BeamFile, SolvedBeam, Unknown } from './beam-file.js';
import { mapFigure } from './figure-options.js';
import { mapBeam } from './map-beam.js';
import { FORCE, LENGTH, MOMENT, NO_UNIT, sizeIn, type UnitPowers, type Units } from './units.js';

/**
 * The same beam in the units of force and length that its readers see. Formulas stay as they are, because the numbers
 * in them belong to the file's units.
 */
export function inShownUnits(solved: SolvedBeam): SolvedBeam {
  const { file, condition, found } = solved;
  const { length, force } = file.figure.units;
  const units: Units = {
    ...file.writtenUnits.results,
    ...(length && { length: length.text, metres: length.size }),
    ...(force && { force: force.text, newtons: force.size }),
  };
  const own = file.beam.units;
  if (file.figure.values === 'symbolic' || (own.length === units.length && own.force === units.force)) return solved;

  const convert = (value: Rational, unit: UnitPowers): Rational =>
    value.mul(sizeIn(own, unit)).div(sizeIn(units, unit));
  const fileIn = (given: BeamFile): BeamFile => {
    const beam = { ...mapBeam(given.beam, (value, _, unit) => convert(value, unit)), units };
    const unknown = condition && [
      [condition.symbol, convert(given.symbolValues.get(condition.symbol)!, condition.unit)] as const,
    ];
    return {
      ...given,
      beam,
      figure: mapFigure(given.figure, (at) => ({ ...at, value: convert(at.value, LENGTH) })),
      expectations: [],
      symbolValues: new Map([...given.symbolValues, ...(unknown ?? [])]),
      symbolicBeam: () => mapBeam(beam, Formula.of),
    };
  };
  const conditionIn = (unknown: Unknown): Unknown => ({
    ...unknown,
    probe: { ...unknown.probe, at: convert(unknown.probe.at, LENGTH) },
    assume(value) {
      const assumed = unknown.assume(value.mul(sizeIn(units, unknown.unit)).div(sizeIn(own, unknown.unit)));
      return { file: fileIn(assumed.file), target: convert(assumed.target, unitOfProbe(unknown, file)) };
    },
  });
  return {
    ...solved.solveOther(fileIn(file)),
    perUnit: solved.perUnit,
    ...(condition &&
      found && { condition: conditionIn(condition), found: { ...found, value: convert(found.value, condition.unit) } }),
  };
}

function unitOfProbe({ probe: { what } }: Unknown, { beam }: BeamFile): UnitPowers {
  // Without a stiffness, these two are EI times the true values.
  if (what === 'slope') return beam.stiffness.length > 0 ? NO_UNIT : [1, 2];
  if (what === 'deflection') return beam.stiffness.length > 0 ? LENGTH : [1, 3];
  return what === 'M' || what === 'Mz' ? MOMENT : FORCE;
}
