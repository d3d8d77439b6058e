import { toNumber } from '../math/rational.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../model/frame/frame-file.js';
import type { Units } from '../model/units.js';
import { collectFrame, numericFrameValues } from '../results/frame-results.js';
import { stored } from './stored.js';

/**
 * What a golden remembers of its frame, in the signs of `solve --json`: each value under the name that a report gives
 * it, with the most telling first. This is a stored format: add names, but never change what one means.
 */
export interface NamedValues {
  readonly units: Pick<Units, 'length' | 'force'>;
  readonly named: Readonly<Record<string, number>>;
}

/** Displacements count only where the figure draws them. */
export function frameValues(solved: SolvedFrame): NamedValues {
  const { file, solution } = solved;
  // A symbolic frame is recorded by its sample numbers.
  const withNumbers = solved.members.map((member) => ({ ...member, file: { ...member.file, undefinedNames: [] } }));
  const values = numericFrameValues({ ...solved, members: withNumbers }, ({ approx }) => stored(approx));
  const { units, kind, reactions, nodes, members } = collectFrame(solved, values);
  const atNodes = (list: readonly { readonly name: string }[]): [string, number][] =>
    list.flatMap(({ name, ...rest }) =>
      Object.entries(rest).map(([what, value]): [string, number] => [`${what} at ${name}`, value as number]),
    );
  const extremes = (part: 'value' | 'at'): [string, number][] =>
    MEMBER_FIELDS.toReversed().flatMap((field) =>
      members.flatMap(({ name, extremes: own }) =>
        (['max', 'min'] as const).map((end): [string, number] => [
          `${field} ${end} on ${name}${part === 'at' ? ' at s' : ''}`,
          own[field][end][part],
        ]),
      ),
    );
  const ends = members.flatMap(({ name, intervals }, index) =>
    intervals.flatMap(({ from, to }, rank) =>
      MEMBER_FIELDS.flatMap((field): [string, number][] => [
        [`${field}(${from}+) on ${name}`, values.members[index]!.endValue(field, rank, 'start')],
        [`${field}(${to}-) on ${name}`, values.members[index]!.endValue(field, rank, 'end')],
      ]),
    ),
  );
  const forces = members.map(({ name, extremes: own }): [string, number] => [`N in ${name}`, own.N.max.value]);
  const places = solution.frame.nodes.map(({ name, x, y }) => ({ name, x: toNumber(x), y: toNumber(y) }));
  const named = [
    ...atNodes(places),
    ...(kind === 'truss' ? forces : extremes('value')),
    ...atNodes(reactions),
    ...(file.figure.panels.includes('deflection') ? atNodes(nodes) : []),
    ...(kind === 'truss' ? [] : [...extremes('at'), ...ends]),
  ];
  return { units, named: Object.fromEntries(named) };
}

export function isNamedValues(data: unknown): data is NamedValues {
  const { units, named } = (data ?? {}) as Partial<NamedValues>;
  const hasUnits = typeof units?.length === 'string' && typeof units.force === 'string';
  return hasUnits && typeof named === 'object' && named !== null && Object.values(named).every(Number.isFinite);
}
