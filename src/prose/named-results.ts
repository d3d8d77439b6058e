import { Formula } from '../algebra/formula.js';
import { amount } from '../figure/notation.js';
import { lazy } from '../math/lazy.js';
import type { Beam } from '../model/beam.js';
import type { KeyPath } from '../model/diagnostics.js';
import { Refusal, withPositions } from '../model/diagnostics.js';
import { UNANNOTATED } from '../model/figure-options.js';
import type { Frame } from '../model/frame/frame.js';
import { mapFrame } from '../model/frame/frame.js';
import { mapBeam } from '../model/map-beam.js';
import type { SolvedMember } from '../model/member.js';
import { frameInShownUnits, inShownUnits } from '../model/shown-units.js';
import type { Solved } from '../model/structure.js';
import { isFrame, withFigure } from '../model/structure.js';
import type { UnitPowers } from '../model/units.js';
import { nameBeamResults } from './beam-results.js';
import { Catalogue } from './catalogue.js';
import { nameFrameResults } from './frame-results.js';
import { Namer } from './namer.js';
/** The results of a beam or a frame by name, in the units, digits and signs of its figure. Throws a `BeamError`. */
export function namedResults(given: Solved): Catalogue {
  const catalogue = new Catalogue(given.file);
  withPositions(given.file, () => {
    // The figure of an exercise hides its values, but a text that asks for one must get it.
    const { values } = given.file.figure;
    const plain = withFigure(given, { ...UNANNOTATED, values: values === 'none' ? 'decimal' : values });
    const shown = isFrame(plain) ? frameInShownUnits(plain) : inShownUnits(plain);
    const namers = (isFrame(shown) ? shown.members : [shown]).map((one) => new Namer<SolvedMember>(catalogue, one));
    if (isFrame(shown)) nameFrameResults(shown, namers);
    else nameBeamResults(new Namer(catalogue, shown));
    nameGivens(given, shown, namers[0]!);
  });
  return catalogue;
}

/** A name of `let` has no unit of its own. It takes that of the first quantity which is just that name. */
function nameGivens(given: Solved, shown: Solved, { catalogue, notation }: Namer<SolvedMember>): void {
  const formulas = lazy(() =>
    listOf(isFrame(given) ? given.file.symbolicFrame() : given.file.symbolicBeam()).map(({ value }) => value),
  );
  const quantities = lazy(() => listOf(isFrame(shown) ? shown.file.frame : shown.file.beam));
  const symbols = [...given.file.symbolValues.keys()].map((name) => [name, Formula.symbol(name)] as const);
  for (const [name, formula] of new Map([...symbols, ...given.file.definitions()])) {
    catalogue.add(['let', name], () => {
      const index = formulasIfAny(formulas).findIndex((one) => one.equals(formula) || one.neg().equals(formula));
      if (index < 0) return undefined;
      const { value, unit } = quantities()[index]!;
      if (unit.every((power) => power === 0)) return undefined;
      const own = amount(formulas()[index]!.equals(formula) ? value : value.neg(), () => formula);
      return Math.abs(unit[1]) > 1 ? notation.property(own, unit) : notation.asWritten(own, unit);
    });
  }
}

function formulasIfAny(formulas: () => Formula[]): Formula[] {
  try {
    return formulas();
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function listOf<Q>(structure: Beam<Q> | Frame<Q>): { value: Q; unit: UnitPowers }[] {
  const all: { value: Q; unit: UnitPowers }[] = [];
  const note = (value: Q, _: KeyPath, unit: UnitPowers): unknown => all.push({ value, unit });
  if ('nodes' in structure) mapFrame(structure, note);
  else mapBeam(structure, note);
  return all;
}
