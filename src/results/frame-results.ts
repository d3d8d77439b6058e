import { formulaText, inequalityText } from '../algebra/written.js';
import type { Rational } from '../math/rational.js';
import { isZero, toNumber } from '../math/rational.js';
import type { Real } from '../math/real.js';
import { approximateReal, exactReal } from '../math/real.js';
import type { MemberField, NodeResults, SolvedFrame } from '../model/frame/frame-file.js';
import { MEMBER_FIELDS, mapNodeResults } from '../model/frame/frame-file.js';
import type { ResultValues } from './numeric-values.js';
import { coefficientsOrZero, numericValues } from './numeric-values.js';
import type { ResultOptions } from './results.js';
import { exactText } from './results.js';
import { assumptionsOf, distinctAssumptions, symbolicValues, type WriteFormula } from './symbolic-values.js';

type Extreme<Value> = { readonly at: Value; readonly value: Value };

/**
 * A solved frame as plain data: a line of `beamfig solve --json`. x is right, y up, Mz and rz counter-clockwise and N
 * tension. M is positive with tension on the right of someone who walks from `from` to `to`, and V = dM/ds.
 */
export interface FrameResults<Value = number> {
  readonly file: string;
  readonly units: { readonly length: string; readonly force: string };
  readonly kind: 'frame' | 'truss';
  readonly indeterminacy: number;
  readonly reactions: readonly { readonly name: string; readonly Fx: Value; readonly Fy: Value; readonly Mz: Value }[];
  /** A hinge has no `rz`. Without `EI`, these are for EI = 1. */
  readonly nodes: readonly { readonly name: string; readonly ux: Value; readonly uy: Value; readonly rz?: Value }[];
  readonly members: readonly {
    readonly name: string;
    readonly length: Value;
    /** Coefficients ascend in powers of s − `from`. */
    readonly intervals: readonly ({ readonly from: Value; readonly to: Value } & Readonly<
      Record<'N' | 'V' | 'M', readonly Value[]>
    >)[];
    readonly extremes: Readonly<Record<'N' | 'V' | 'M', Readonly<Record<'max' | 'min', Extreme<Value>>>>>;
  }[];
  /** With `symbolic`: what the symbols must satisfy. */
  readonly assumes?: readonly string[];
}

/** A frame's values written one way. */
export interface FrameValues<V> extends NodeResults<V> {
  readonly members: readonly ResultValues<V>[];
}

/** Throws a `BeamError` where formulas are asked of a frame that has none. */
export function frameResultsOf(
  solved: SolvedFrame,
  { exact, symbolic }: ResultOptions,
): FrameResults<number | string | null> {
  if (!symbolic)
    return collectFrame(
      solved,
      numericFrameValues(solved, (value) => (exact ? exactText(value) : undefined) ?? value.approx),
    );
  const values = symbolicFrameValues(solved, (formula) =>
    formula ? formulaText(solved.formulas().writer.formula(formula)) : null,
  );
  return { ...collectFrame(solved, values), assumes: frameAssumptionsOf(solved).map((one) => inequalityText(one)) };
}

/** Throws a `BeamError` for a file that has no numbers of its own. */
export function numericFrameValues<V>({ solution, members }: SolvedFrame, write: (value: Real) => V): FrameValues<V> {
  const real = (value: Rational): Real =>
    solution.isExact || isZero(value) ? exactReal(value) : approximateReal(toNumber(value));
  return {
    members: members.map((member) => numericValues(member, write)),
    ...mapNodeResults(solution, (value) => write(real(value))),
  };
}

export function symbolicFrameValues<V>(solved: SolvedFrame, write: WriteFormula<V>): FrameValues<V> {
  const members = solved.members.map((member) => symbolicValues(member, write));
  return { members, ...mapNodeResults(solved.formulas(), write) };
}

/** What the symbols must satisfy for all the formulas to hold. */
export function frameAssumptionsOf({ members }: SolvedFrame): ReturnType<typeof assumptionsOf> {
  return distinctAssumptions(members.flatMap((member) => assumptionsOf(member, MEMBER_FIELDS)));
}

export function collectFrame<V>({ file, solution, members }: SolvedFrame, values: FrameValues<V>): FrameResults<V> {
  const { units, nodes, supports } = solution.frame;
  const perField = <T>(entry: (field: MemberField) => T): Record<MemberField, T> => ({
    N: entry('N'),
    V: entry('V'),
    M: entry('M'),
  });
  return {
    file: file.name,
    units: { length: units.length, force: units.force },
    kind: solution.kind,
    indeterminacy: solution.indeterminacy,
    reactions: values.reactions.map((reaction, index) => ({ name: nodes[supports[index]!.node]!.name, ...reaction })),
    nodes: values.displacements.map((movement, index) => ({ name: nodes[index]!.name, ...movement })),
    members: values.members.map((own, index) => {
      const { name, length } = solution.frame.members[index]!;
      return {
        name,
        length: own.distance(length),
        intervals: members[index]!.solution.intervals.map(({ from, to }, interval) => ({
          from: own.distance(from),
          to: own.distance(to),
          ...perField((field) => coefficientsOrZero(own, field, interval)),
        })),
        extremes: perField((field) => ({ max: own.extreme(field, 'max'), min: own.extreme(field, 'min') })),
      };
    }),
  };
}
