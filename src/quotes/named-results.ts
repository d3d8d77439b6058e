import { Formula } from '../algebra/formula.js';
import { type Amount, AmountWriter, amount, Notation, sizeOf } from '../figure/notation.js';
import type { ShownUnit, UnitChoice } from '../figure/units.js';
import { lazy } from '../math/lazy.js';
import { rational } from '../math/rational.js';
import type { Beam, Influenced } from '../model/beam.js';
import { CONVENTIONS } from '../model/conventions.js';
import type { KeyPath } from '../model/diagnostics.js';
import { Refusal, withPositions } from '../model/diagnostics.js';
import { UNANNOTATED } from '../model/figure-options.js';
import type { Frame } from '../model/frame/frame.js';
import { mapFrame } from '../model/frame/frame.js';
import { mapBeam } from '../model/map-beam.js';
import { UNIT_OF } from '../model/measured.js';
import { frameInShownUnits, inShownUnits } from '../model/shown-units.js';
import type { Solved } from '../model/structure.js';
import { isFrame, withFigure } from '../model/structure.js';
import type { Algebra } from '../model/symbolic-solution.js';
import { LENGTH, type UnitPowers } from '../model/units.js';
import { ResultList } from '../results/list.js';
import { amountOf, inConvention, type Result, type Value } from '../results/result.js';
import { italic, type RichText, upright } from '../typeset/rich-text.js';
import { agreed, Catalogue, type Wording } from './catalogue.js';

/** The results of a beam or a frame by name, in the units, digits and signs of its figure. Throws a `BeamError`. */
export function namedResults(given: Solved): Catalogue {
  const catalogue = new Catalogue(given.file);
  withPositions(given.file, () => {
    // The figure of an exercise hides its values, but a text that asks for one must get it.
    const { values } = given.file.figure;
    const plain = withFigure(given, { ...UNANNOTATED, values: values === 'none' ? 'decimal' : values });
    const shown = isFrame(plain) ? frameInShownUnits(plain) : inShownUnits(plain);
    const list = new ResultList(shown);
    const notation = new Notation<Algebra>(shown);
    for (const result of list.all()) enter(catalogue, list, notation, result);
    nameGivens(catalogue, given, shown, notation);
  });
  return catalogue;
}

/** Enters a result with its sign, under `size` without it, and under `at` its place. */
function enter(catalogue: Catalogue, list: ResultList, notation: Notation, solvers: Result): void {
  const { shearSign } = CONVENTIONS[list.solved.file.figure.convention];
  const result = inConvention(solvers, shearSign);
  const { name, kind } = result;
  const member = lazy(() => new AmountWriter({ ...(result.along ?? list.beam!), file: list.solved.file }));
  const place = (at: Value): RichText | undefined => member().result(member().position(amountOf(at)), LENGTH);
  if (kind === 'length' || kind === 'place') {
    catalogue.add(name, () => (kind === 'place' ? place(result) : notation.given(amountOf(result), LENGTH)));
    return;
  }

  const written = (value: Amount<unknown>): RichText | undefined =>
    (kind === 'influence' ? member() : notation).result(value, shownUnit(list, notation.units, result));
  const own: Wording = () => written(amountOf(result));
  const { sameAs } = solvers;
  const signed = sameAs ? agreed(own, () => written(amountOf(inConvention(sameAs, shearSign)))) : own;
  catalogue.add(name, signed);
  if (kind !== 'stress') catalogue.add([...name, 'size'], () => signed() && written(sizeOf(amountOf(result))));
  if (kind === 'stress' || result.opposite) catalogue.add([...name, 'at'], () => result.at && place(result.at));
}

function shownUnit(list: ResultList, units: UnitChoice, { kind, what }: Result): ShownUnit {
  const [force, length] = UNIT_OF[what!];
  // Where EI has no size, a figure shows EI times a slope or a deflection. A text divides the unit by EI instead.
  const isTimesEI = force === 0 && !list.hasStiffness && list.solved.file.figure.values !== 'symbolic';
  const perEI = (unit: ShownUnit): ShownUnit =>
    isTimesEI ? { ...unit, spans: [...unit.spans, upright('/'), italic('EI')] } : unit;
  if (kind === 'stress') return units.stress();
  if (kind === 'influence') return perEI(units.ordinate(what as Influenced));
  if (kind === 'moving') return perEI(units.effect(what as Influenced));
  if (force !== 0) return units.usual([force, length]);
  if (isTimesEI) return perEI(units.usual([1, length + 2]));
  if (what !== 'rz') return what === 'slope' ? units.slope() : units.deflection();
  const turns = list.nodes.flatMap(({ results }) => results.filter((one) => one.what === 'rz'));
  return units.slope(Math.max(...turns.map((turn) => Math.abs(turn.number().approx))));
}

/** A name of `let` has no unit of its own. It takes that of the first quantity which is just that name. */
function nameGivens(catalogue: Catalogue, given: Solved, shown: Solved, notation: Notation): void {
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
      const sign = rational(formulas()[index]!.equals(formula) ? 1 : -1);
      const surd = isFrame(shown) && shown.hasSurds && listOf(shown.formulas().frame)[index]!.value.times(sign);
      const own = amount<unknown>(value.mul(sign), () => surd || formula);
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
