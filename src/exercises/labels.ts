import { formulasAt } from '../algebra/arithmetic.js';
import { fromDecimal, isZero, ONE, type Rational, toNumber, ZERO } from '../math/rational.js';
import type { Beam, Load } from '../model/beam.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { FileBasics } from '../model/file-basics.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import { sizesOf } from '../model/loads/index.js';
import { isFrame, type Solved, withFigure } from '../model/structure.js';
import { FORCE, INTENSITY, LENGTH, MOMENT, type UnitPowers } from '../model/units.js';
import { NOISE } from '../model/value-at.js';
import { ownDimensions } from './dimensions.js';

interface Size {
  readonly value: Rational;
  readonly powers: UnitPowers;
}

/** A name that the figure writes in place of a number. */
export interface NamedSize extends Size {
  readonly name: string;
}

/** `P`, `2P`, `w_0` or `L/3`. */
const MULTIPLE = /^(\d+(?:\.\d+)?)?\s*(\p{L}[\p{L}\p{N}_{}'′]*)(?:\/(\d+))?$/u;

/**
 * A label stands in place of a number, so an exercise keeps it only if one value for its name makes it true everywhere.
 * Any other label gives way to the number. Each name gets its value from what it labels.
 */
export function withTrueLabels(solved: Solved): { readonly solved: Solved; readonly names: readonly NamedSize[] } {
  const loads = isFrame(solved) ? solved.file.frame.loads.map(({ load }) => load) : solved.file.beam.loads;
  const ofLoads = loads.map((load, index) => claimOf(load.label, hasUnknown(solved, index) ? undefined : sizeOf(load)));
  const ofDimensions = ownDimensions(solved).map(({ label, length }) =>
    claimOf(label, { value: length, powers: LENGTH }),
  );
  const claims = [...ofLoads, ...ofDimensions].filter((claim) => claim !== undefined);
  const defined = definedSizes(solved.file);
  const isTrue = (claim: NamedSize | undefined): boolean =>
    !!claim &&
    isSame(claim.value, defined.get(bareName(claim.name)) ?? claim.value) &&
    claims
      .filter(({ name }) => bareName(name) === bareName(claim.name))
      .every(({ value, powers }) => isSame(value, claim.value) && powers === claim.powers);

  const relabel = <L extends Load>(load: L, index: number): L =>
    isTrue(ofLoads[index]) ? load : { ...load, label: undefined };
  const { dimensions } = solved.file.figure;
  return {
    solved: withFigure(isFrame(solved) ? relabelFrame(solved, relabel) : relabelBeam(solved, relabel), {
      dimensions:
        typeof dimensions === 'string'
          ? dimensions
          : dimensions.map((one, index) => (isTrue(ofDimensions[index]) ? one : { ...one, label: undefined })),
    }),
    names: [...new Map(claims.filter(isTrue).map((claim) => [bareName(claim.name), claim])).values()],
  };
}

/** `P_1`, `P_{1}` and `P1` are one name to a reader. */
export function bareName(text: string): string {
  return text.replace(/[_{}]/g, '');
}

function claimOf(label: string | undefined, size: Size | undefined): NamedSize | undefined {
  const [, factor = '1', name, divisor = '1'] = MULTIPLE.exec(label?.trim() ?? '') ?? [];
  if (!name || !size || Number(factor) * Number(divisor) === 0) return undefined;
  // The arrow shows the direction.
  return { ...size, name, value: size.value.abs().mul(fromDecimal(divisor)).div(fromDecimal(factor)) };
}

/** The one number that says how large a load is. A trapezoid, a curve and a change of temperature need more than one. */
function sizeOf(load: Load): Size | undefined {
  if (load.type === 'point') return { value: load.value, powers: FORCE };
  if (load.type === 'moment') return { value: load.value, powers: MOMENT };
  if (load.type !== 'distributed') return undefined;
  if (load.total) return { value: load.total, powers: FORCE };
  const [start = ZERO, rate = ZERO, ...curved] = load.coefficients;
  if (!curved.every(isZero)) return undefined;
  if (isZero(rate)) return { value: start, powers: INTENSITY };
  const end = start.add(rate.mul(load.to.sub(load.from)));
  const isTriangle = !load.isAxial && (isZero(start) || isZero(end));
  return isTriangle ? { value: start.add(end), powers: INTENSITY } : undefined;
}

/** Without its label, such a load is written in terms of the unknown of `find`. */
function hasUnknown(solved: Solved, index: number): boolean {
  if (isFrame(solved) || !solved.condition) return false;
  const { assume } = solved.condition;
  const [rest, withOne] = [ZERO, ONE].map((value) => sizesOf(assume(value).file.beam.loads[index]!));
  return withOne!.some((size, rank) => !size.equals(rest![rank] ?? ZERO));
}

function definedSizes({ symbolValues, definitions }: FileBasics): Map<string, Rational> {
  const { sample } = formulasAt(symbolValues);
  const derived = [...definitions()].map(([name, formula]) => [name, sample(formula)] as const);
  return new Map([...symbolValues, ...derived].map(([name, value]) => [bareName(name), value.abs()]));
}

function isSame(a: Rational, b: Rational): boolean {
  return Math.abs(toNumber(a.sub(b))) <= NOISE * toNumber(a);
}

type Relabel = <L extends Load>(load: L, index: number) => L;

function relabelBeam(solved: SolvedBeam, relabel: Relabel): SolvedBeam {
  const { file, solution, condition } = solved;
  const within = <Holder extends { readonly beam: Beam }>(holder: Holder): Holder => ({
    ...holder,
    beam: { ...holder.beam, loads: holder.beam.loads.map(relabel) },
  });
  return {
    ...solved,
    file: within(file),
    solution: within(solution),
    condition: condition && {
      ...condition,
      assume(value) {
        const assumed = condition.assume(value);
        return { ...assumed, file: within(assumed.file) };
      },
    },
  };
}

function relabelFrame(solved: SolvedFrame, relabel: Relabel): SolvedFrame {
  const { file, solution } = solved;
  const loads = file.frame.loads.map((one, index) => ({ ...one, load: relabel(one.load, index) }) as typeof one);
  const frame = { ...file.frame, loads };
  return { ...solved, file: { ...file, frame }, solution: { ...solution, frame } };
}
