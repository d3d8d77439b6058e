import { toNumber } from '../math/rational.js';
import type { SolvedBeam, StressKind } from '../model/beam-file.js';
import { MEMBER_FIELDS, type SolvedFrame } from '../model/frame/frame-file.js';
import { BOUNDS, effectText } from '../model/influence.js';
import type { Field } from '../model/solution.js';
import type { Units } from '../model/units.js';
import type { Diagram } from '../results/diagram.js';
import { type LineResults, ResultList } from '../results/list.js';
import type { Result, Value } from '../results/result.js';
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

/**
 * What a golden remembers of its frame, in the signs of `solve --json`: each value under the name that a report gives
 * it, with the most telling first. This is a stored format: add names, but never change what one means.
 */
export interface NamedValues {
  readonly units: Pick<Units, 'length' | 'force'>;
  readonly named: Readonly<Record<string, number>>;
}

type Entry = [name: string, value: number];

function kept(value: Value): number {
  return stored(value.number().approx);
}

/** Slope and deflection count only where the figure draws them: otherwise they are no part of it. */
export function principalValues(solved: SolvedBeam): PrincipalValues {
  const { file, solution } = solved;
  const list = new ResultList(solved);
  const { length, diagram } = list.members[0]!;
  const drawn = DISPLACEMENTS.filter((field) => solution.hasDeflection && file.figure.panels.includes(field));
  const hasStresses = file.figure.panels.some((panel) => typeof panel !== 'string' && panel.name === 'stress');
  const placed = (result: Result): Extreme => ({ at: kept(result.at!), value: kept(result) });
  const extremes = ({ extremes: { max, min } }: Diagram): object => ({ max: placed(max), min: placed(min) });
  const ends = (own: Diagram, index: number): EndValues => [kept(own.end(index, 'start')), kept(own.end(index, 'end'))];
  return {
    units: { length: file.units.length, force: file.units.force },
    length: kept(length),
    reactions: list.supports.map(({ name, at, results }) => {
      const [Fx, Fy, Mz] = results.map(kept) as [number, number, number];
      return { name, at: kept(at!), Fx, Fy, Mz };
    }),
    extremes: Object.fromEntries([...FORCES, ...drawn].map((field) => [field, extremes(diagram(field))])),
    ...(hasStresses && { stresses: Object.fromEntries(list.stresses().map((one) => [one.what, kept(one)])) }),
    ...((solution.beam.influence ?? solution.beam.moving) && {
      influence: influenceValues(list, !!solution.beam.moving),
    }),
    zeroShear: diagram('V').zeros().map(kept),
    contraflexure: diagram('M').zeros().map(kept),
    intervals: solution.intervals.map(({ from, to }, index) => ({
      from: stored(toNumber(from)),
      to: stored(toNumber(to)),
      N: ends(diagram('N'), index),
      V: ends(diagram('V'), index),
      M: ends(diagram('M'), index),
    })),
  };
}

function influenceValues(list: ResultList, isMoving: boolean): Record<string, number> {
  const lines = list.lines();
  const nameOf = ({ effect, at }: LineResults): string => effectText(effect, `${kept(at)}`);
  const ofMoving = (isMoving ? BOUNDS : []).flatMap((bound): Entry[] => [
    ...(['M', 'V'] as const).flatMap((field): Entry[] => {
      const worst = list.absolute(field)[bound];
      return [
        [`moving ${field} ${bound}`, kept(worst)],
        [`moving ${field} ${bound} at x`, kept(worst.at!)],
      ];
    }),
    ...lines.map((line): Entry => [`moving ${bound} of ${nameOf(line)}`, kept(list.moving(line.effect)[bound])]),
  ]);
  const ofLines = lines.flatMap((line): Entry[] => [
    ...BOUNDS.map((bound): Entry => [`influence ${bound} of ${nameOf(line)}`, kept(line.diagram.extremes[bound])]),
    ...endValues([line.diagram], (_, place) => `${nameOf(line)} for a unit load at ${place}`),
  ]);
  return Object.fromEntries([...ofMoving, ...ofLines]);
}

/** Displacements count only where the figure draws them. A symbolic frame is recorded by its sample numbers. */
export function frameValues(solved: SolvedFrame): NamedValues {
  const { file, solution } = solved;
  const { supports, nodes, members } = new ResultList(solved);
  const atNodes = (results: readonly Result[]): Entry[] => results.map((one) => [one.name.join(' at '), kept(one)]);
  const extremes = (suffix: string, part: (result: Result) => Value): Entry[] =>
    MEMBER_FIELDS.toReversed().flatMap((field) =>
      members.flatMap(({ name, diagram }) =>
        BOUNDS.map(
          (bound): Entry => [`${field} ${bound} on ${name}${suffix}`, kept(part(diagram(field).extremes[bound]))],
        ),
      ),
    );
  const ends = (): Entry[] =>
    members.flatMap(({ name, fields, diagram }) =>
      endValues(fields.map(diagram), ({ field }, place) => `${field}(${place}) on ${name}`),
    );
  const isTruss = solution.kind === 'truss';
  const named: Entry[] = [
    ...solution.frame.nodes.flatMap((node) =>
      (['x', 'y'] as const).map((axis): Entry => [`${axis} at ${node.name}`, toNumber(node[axis])]),
    ),
    ...(isTruss
      ? members.map(({ name, diagram }): Entry => [`N in ${name}`, kept(diagram('N').extremes.max)])
      : extremes('', (result) => result)),
    ...atNodes(supports.flatMap(({ results }) => results)),
    ...atNodes(file.figure.panels.includes('deflection') ? nodes.flatMap(({ results }) => results) : []),
    ...(isTruss ? [] : [...extremes(' at s', ({ at }) => at!), ...ends()]),
  ];
  return { units: { length: file.units.length, force: file.units.force }, named: Object.fromEntries(named) };
}

/** The values just inside the ends of each interval, whose places are written `2+` and `5-`. */
function endValues(diagrams: readonly Diagram[], nameOf: (diagram: Diagram, place: string) => string): Entry[] {
  return diagrams[0]!.along.solution.intervals.flatMap(({ from, to }, index) =>
    diagrams.flatMap((diagram): Entry[] => [
      [nameOf(diagram, `${stored(toNumber(from))}+`), kept(diagram.end(index, 'start'))],
      [nameOf(diagram, `${stored(toNumber(to))}-`), kept(diagram.end(index, 'end'))],
    ]),
  );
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

export function isNamedValues(data: unknown): data is NamedValues {
  const { units, named } = (data ?? {}) as Partial<NamedValues>;
  const hasUnits = typeof units?.length === 'string' && typeof units.force === 'string';
  return hasUnits && typeof named === 'object' && named !== null && Object.values(named).every(Number.isFinite);
}
