import { Formula } from '../algebra/formula.js';
import { ONE, type Rational } from '../math/rational.js';
import type { BeamFile, SolvedBeam, Unknown } from './beam-file.js';
import { mapFigure } from './figure-options.js';
import type { FileBasics } from './file-basics.js';
import { mapFrame } from './frame/frame.js';
import type { SolvedFrame } from './frame/frame-file.js';
import { inSurds } from './frame/in-surds.js';
import { unitOfEffect } from './influence.js';
import { mapBeam } from './map-beam.js';
import { FORCE, LENGTH, sizeIn, type UnitPowers, type Units } from './units.js';

/**
 * The same beam in the units of force and length that its readers see. Formulas stay as they are, because the numbers
 * in them belong to the file's units.
 */
export function inShownUnits(solved: SolvedBeam): SolvedBeam {
  const { file, condition, found } = solved;
  const own = file.units;
  const units = otherShownUnits(file);
  if (!units) return solved;

  const convert = (value: Rational, unit: UnitPowers): Rational => converted(value, unit, own, units);
  const fileIn = (given: BeamFile): BeamFile => {
    const beam = { ...mapBeam(given.beam, (value, _, unit) => convert(value, unit)), units };
    const unknown = condition && [
      [condition.symbol, convert(given.symbolValues.get(condition.symbol)!, condition.unit)] as const,
    ];
    return {
      ...given,
      beam,
      units,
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
      const assumed = unknown.assume(converted(value, unknown.unit, units, own));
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

/** The same for a frame. If its readers see fractions, it has its surds too. */
export function frameInShownUnits(solved: SolvedFrame): SolvedFrame {
  const shown = convertedFrame(solved);
  return shown.file.figure.values === 'fraction' ? inSurds(shown) : shown;
}

function convertedFrame(solved: SolvedFrame): SolvedFrame {
  const { file } = solved;
  const own = file.units;
  const units = otherShownUnits(file);
  if (!units) return solved;

  const convert = (value: Rational, unit: UnitPowers): Rational => converted(value, unit, own, units);
  const frame = { ...mapFrame(file.frame, (value, _, unit) => convert(value, unit)), units };
  const figure = mapFigure(file.figure, (at) => ({ ...at, value: convert(at.value, LENGTH) }));
  return solved.solveOther({
    ...file,
    frame,
    units,
    figure,
    expectations: [],
    symbolicFrame: () => ({
      ...mapFrame(file.symbolicFrame(), (formula, _, unit) => formula.times(convert(ONE, unit))),
      units,
    }),
  });
}

/** Nothing where the readers see the file's own units. */
function otherShownUnits({ figure, writtenUnits, units: own }: FileBasics): Units | undefined {
  const { length, force } = figure.units;
  const units: Units = {
    ...writtenUnits.results,
    ...(length && { length: length.text, metres: length.size }),
    ...(force && { force: force.text, newtons: force.size }),
  };
  return figure.values === 'symbolic' || (own.length === units.length && own.force === units.force) ? undefined : units;
}

function converted(value: Rational, unit: UnitPowers, from: Units, to: Units): Rational {
  return value.mul(sizeIn(from, unit)).div(sizeIn(to, unit));
}

function unitOfProbe({ probe: { what } }: Unknown, { beam }: BeamFile): UnitPowers {
  return what === 'Fx' || what === 'N' ? FORCE : unitOfEffect(what, beam);
}
