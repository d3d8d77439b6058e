import { toNumber } from '../math/rational.js';
import type { Effect } from '../model/beam.js';
import type { SolvedBeam, StressKind } from '../model/beam-file.js';
import { BOUNDS, effectText } from '../model/influence.js';
import type { Field, KeyPoints, Ordinate } from '../model/solution.js';
import { greatestStress, stressKindsOf } from '../model/stresses.js';
import type { Units } from '../model/units.js';
import { isText, listOf, recordOf, shape, stored } from './stored.js';

export const FORCES = ['N', 'V', 'M'] as const;
export const DISPLACEMENTS = ['slope', 'deflection'] as const;

export interface Extreme {
  readonly at: number;
  readonly value: number;
}

/** The value just inside each end of an interval. */
type EndValues = readonly [start: number, end: number];

/** What a golden remembers of its beam, in the signs of `solve --json`. This is a stored format: only add to it. */
export interface PrincipalValues {
  readonly units: Pick<Units, 'length' | 'force'>;
  readonly length: number;
  readonly reactions: readonly { name: string; at: number; Fx: number; Fy: number; Mz: number }[];
  readonly extremes: Partial<Record<Field, { readonly max: Extreme; readonly min: Extreme }>>;
  /** Only where the figure has a stress panel. */
  readonly stresses?: Partial<Record<StressKind, number>>;
  /** Only where the file has influence lines or moving loads: each value under the name that a report gives it. */
  readonly influence?: Readonly<Record<string, number>>;
  readonly zeroShear: readonly number[];
  readonly contraflexure: readonly number[];
  readonly intervals: readonly { from: number; to: number; N: EndValues; V: EndValues; M: EndValues }[];
}

/** Slope and deflection count only where the figure draws them: otherwise they are no part of it. */
export function principalValues(solved: SolvedBeam): PrincipalValues {
  const { file, solution } = solved;
  const drawn = DISPLACEMENTS.filter((field) => solution.hasDeflection && file.figure.panels.includes(field));
  const hasStresses = file.figure.panels.some((panel) => typeof panel !== 'string' && panel.name === 'stress');
  const zeros = (field: Field): number[] => solution.keyPoints(field).zeros.map(({ at }) => stored(at.approx));
  const ends = (field: Field, interval: number): EndValues => {
    const { start, end } = solution.keyPoints(field).ends[interval]!;
    return [stored(start.value.approx), stored(end.value.approx)];
  };
  return {
    units: { length: solution.beam.units.length, force: solution.beam.units.force },
    length: stored(toNumber(solution.beam.length)),
    reactions: solution.reactions.map(({ name, at, Fx, Fy, Mz }) => ({
      name,
      at: stored(toNumber(at)),
      Fx: stored(toNumber(Fx)),
      Fy: stored(toNumber(Fy)),
      Mz: stored(toNumber(Mz)),
    })),
    extremes: Object.fromEntries([...FORCES, ...drawn].map((field) => [field, extremes(solution.keyPoints(field))])),
    ...(hasStresses && {
      stresses: Object.fromEntries(
        stressKindsOf(solution).map((what) => [what, stored(greatestStress(solution, { what }).value.approx)]),
      ),
    }),
    ...((solution.beam.influence ?? solution.beam.moving) && { influence: influenceValues(solved) }),
    zeroShear: zeros('V'),
    contraflexure: zeros('M'),
    intervals: solution.intervals.map(({ from, to }, index) => ({
      from: stored(toNumber(from)),
      to: stored(toNumber(to)),
      N: ends('N', index),
      V: ends('V', index),
      M: ends('M', index),
    })),
  };
}

function influenceValues(solved: SolvedBeam): Record<string, number> {
  const { influence = [], moving } = solved.solution.beam;
  const nameOf = (effect: Effect): string => effectText(effect, `${stored(toNumber(effect.at))}`);
  const ofMoving = BOUNDS.flatMap((bound): [string, number][] => [
    ...(moving ? (['M', 'V'] as const) : []).flatMap((field): [string, number][] => {
      const { at, value } = solved.moving().absolute(field, bound);
      return [
        [`moving ${field} ${bound}`, value.approx],
        [`moving ${field} ${bound} at x`, at.approx],
      ];
    }),
    ...(moving ? influence : []).map((effect): [string, number] => [
      `moving ${bound} of ${nameOf(effect)}`,
      solved.moving().extremesOf(effect)[bound].value.approx,
    ]),
  ]);
  const ofLines = influence.flatMap((effect): [string, number][] => {
    const line = solved.influenceLine(effect).curve.solution.keyPoints('deflection');
    const ordinates = line.ends.flatMap(({ start, end }): [string, number][] => [
      [`${nameOf(effect)} for a unit load at ${stored(start.at.approx)}+`, start.value.approx],
      [`${nameOf(effect)} for a unit load at ${stored(end.at.approx)}-`, end.value.approx],
    ]);
    return [
      ...BOUNDS.map((bound): [string, number] => [`influence ${bound} of ${nameOf(effect)}`, line[bound].value.approx]),
      ...ordinates,
    ];
  });
  return Object.fromEntries([...ofMoving, ...ofLines].map(([name, value]) => [name, stored(value)]));
}

function extremes({ max, min }: KeyPoints): { max: Extreme; min: Extreme } {
  const extreme = ({ at, value }: Ordinate): Extreme => ({ at: stored(at.approx), value: stored(value.approx) });
  return { max: extreme(max), min: extreme(min) };
}

/** Whether data read from a golden has the shape above. */
export function isPrincipalValues(data: unknown): data is PrincipalValues {
  const number = Number.isFinite;
  const pair = (value: unknown): boolean => listOf(number)(value) && (value as unknown[]).length === 2;
  const extreme = shape({ at: number, value: number });
  const range = shape({ max: extreme, min: extreme });
  const optionalNumbers = (value: unknown): boolean => value === undefined || recordOf(number)(value);
  const optionalRange = (value: unknown): boolean => value === undefined || range(value);
  return shape({
    units: shape({ length: isText, force: isText }),
    length: number,
    reactions: listOf(shape({ name: isText, at: number, Fx: number, Fy: number, Mz: number })),
    extremes: shape({ N: range, V: range, M: range, slope: optionalRange, deflection: optionalRange }),
    stresses: optionalNumbers,
    influence: optionalNumbers,
    zeroShear: listOf(number),
    contraflexure: listOf(number),
    intervals: listOf(shape({ from: number, to: number, N: pair, V: pair, M: pair })),
  })(data);
}
