import {
  evaluateFormula,
  type Formula,
  monomialKey,
  multiplyFormulas,
  scaleFormula,
  symbolFormula,
  type Term,
} from '../math/formula.js';
import { formulaText } from '../math/formula-text.js';
import { ONE, type Rational } from '../math/rational.js';
import type { SymbolicBeam } from '../model/beam.js';
import { type KeyPath, Refusal } from '../model/diagnostics.js';

/**
 * How the beam in symbols compares with the beam in numbers: every length is `length` times as long and every EI is
 * `stiffness` times as stiff. Each is a single term, which is 1 at the file's numbers.
 */
export interface Scales {
  readonly length: Formula;
  readonly stiffness: Formula;
}

/** The symbol that deflections carry where the file gives no stiffness. */
export const UNIFORM_STIFFNESS = 'EI';

/** Refuses a beam whose proportions change with its symbols, since its results are then no sums of products. */
export function scalesOf(beam: SymbolicBeam, values: ReadonlyMap<string, Rational>): Scales {
  checkLengths(beam);
  checkStiffness(beam);
  const relative = (formula: Formula): Formula => scaleFormula(formula, evaluateFormula(formula, values).inverse());
  const [first] = beam.stiffness;
  const scales = {
    length: relative(beam.length),
    stiffness: first ? relative(first.value) : symbolFormula(UNIFORM_STIFFNESS),
  };
  checkSprings(beam, scales);
  return scales;
}

/** The factor by which a quantity grows that goes with these powers of length and of stiffness. */
export function growth(scales: Scales, lengthPower: number, stiffnessPower: number = 0): Formula {
  return multiplyFormulas(raised(scales.length, lengthPower), raised(scales.stiffness, stiffnessPower));
}

function raised(scale: Formula, exponent: number): Formula {
  return scale.map((term: Term) => ({
    coefficient: term.coefficient.pow(exponent),
    powers: new Map(exponent === 0 ? [] : [...term.powers].map(([name, power]) => [name, power * exponent])),
  }));
}

function isMultiple(formula: Formula, unit: Formula): boolean {
  return unit.length === 1 && formula.every((term) => monomialKey(term) === monomialKey(unit[0]!));
}

function checkLengths(beam: SymbolicBeam): void {
  const problem = 'symbolic results with two independent lengths are not supported';
  const hint = 'write every position as a multiple of one length symbol, such as L/3, or every one as a number';
  const length = formulaText(beam.length);
  if (beam.length.length > 1) throw new Refusal(`${problem}: the length is ${length}`, ['length'], hint);
  for (const [at, path] of positions(beam)) {
    if (isMultiple(at, beam.length)) continue;
    throw new Refusal(`${problem}: ${formulaText(at)} is not a fixed fraction of the length, ${length}`, path, hint);
  }
}

function* positions(beam: SymbolicBeam): Generator<[Formula, KeyPath]> {
  for (const point of beam.points) yield [point.at, ['points', point.name]];
  for (const [index, support] of beam.supports.entries()) yield [support.at, ['supports', index, 'at']];
  for (const [index, hinge] of beam.hinges.entries()) yield [hinge, ['hinges', index]];
  for (const [index, stretch] of beam.stiffness.entries()) yield [stretch.to, ['EI', index, 'to']];
  for (const [index, stretch] of beam.stiffness.entries()) yield [stretch.from, ['EI', index, 'from']];
  for (const [index, load] of beam.loads.entries()) {
    if (load.type === 'distributed') {
      yield [load.from, ['loads', index, 'from']];
      yield [load.to, ['loads', index, 'to']];
    } else yield [load.at, ['loads', index, 'at']];
  }
}

function checkStiffness({ stiffness }: SymbolicBeam): void {
  const index = stiffness.findIndex(({ value }) => !isMultiple(value, stiffness[0]!.value));
  if (index < 0) return;
  const [first, other] = [stiffness[0]!, stiffness[index]!].map(({ value }) => formulaText(value));
  throw new Refusal(
    `symbolic results with two independent stiffnesses are not supported: ${index ? `${first} and ${other}` : `EI is ${first}`}`,
    ['EI'],
    'write every stiffness as a multiple of one symbol, such as EI and 2*EI',
  );
}

const SPRINGS = [
  { key: 'ky', lengthPower: -3 },
  { key: 'kr', lengthPower: -1 },
] as const;

function checkSprings(beam: SymbolicBeam, scales: Scales): void {
  for (const [index, support] of beam.supports.entries()) {
    for (const { key, lengthPower } of SPRINGS) {
      const spring = support[key];
      const unit = growth(scales, lengthPower, 1);
      if (!spring || isMultiple(spring, unit)) continue;
      const { powers } = unit[0]!;
      const model = formulaText([{ coefficient: ONE, powers }]);
      throw new Refusal(
        `symbolic results with a spring that is independent of the beam's stiffness are not supported: ${key} is ${formulaText(spring)}`,
        ['supports', index, key],
        powers.size === 0 ? `write ${key} as a number` : `write ${key} as a multiple of ${model}`,
      );
    }
  }
}
