import type { Formula } from '../../algebra/formula.js';
import type { Polynomial } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import type { Expectation, Subject } from '../beam-file.js';
import type { FileBasics } from '../file-basics.js';
import type { Setting, SolvedMember } from '../member.js';
import type { MemberSolution, ReactionComponent } from '../solution.js';
import type { Algebra, SymbolicSolution } from '../symbolic-solution.js';
import { FORCE, LENGTH, MOMENT, NO_UNIT, type UnitPowers } from '../units.js';
import type { Frame } from './frame.js';
export type FrameKind = 'frame' | 'truss';

export type Displacement = 'ux' | 'uy' | 'rz';

export type MemberField = 'N' | 'V' | 'M';

export const MEMBER_FIELDS: readonly MemberField[] = ['N', 'V', 'M'];

/** One of the results of a frame that `expect` can name. */
export type FrameSubject =
  | { readonly kind: 'reaction'; readonly what: ReactionComponent; readonly support: number }
  | { readonly kind: 'displacement'; readonly what: Displacement; readonly node: number }
  /** `along` is what is asked of the member as a beam. With `isConstant`, the file names no place. */
  | { readonly kind: 'member'; readonly member: number; readonly along: Subject; readonly isConstant?: boolean };

/** Nodes that would be in one line but for the rounding of some coordinates. */
export interface NearLine {
  readonly nodes: readonly number[];
  readonly coordinates: readonly RoundedCoordinate[];
}

export interface RoundedCoordinate {
  readonly node: number;
  readonly axis: 'x' | 'y';
  /** What puts the node on the line. */
  readonly value: Rational;
  /** As the file has it, as it would have `value`, and as it would say that nothing is rounded: 0.667, 2/3, 667/1000. */
  readonly written: string;
  readonly exact: string;
  readonly asFraction: string;
}

/** A frame file that has been read and found valid. */
export interface FrameFile extends FileBasics {
  readonly frame: Frame;
  readonly nearLines: readonly NearLine[];
  /** In the order of the file. */
  readonly expectations: readonly Expectation<FrameSubject>[];
  /** Throws a `Refusal` where a quantity has no formula. */
  symbolicFrame(): Frame<Formula>;
}

/** What happens at the nodes, in numbers or in formulas: x right, y up, Mz and rz counter-clockwise. */
export interface NodeResults<T> {
  /** One for each support. */
  readonly reactions: readonly Readonly<Record<ReactionComponent, T>>[];
  /** One for each node. At a hinge each member turns on its own, so there is no `rz`. */
  readonly displacements: readonly { readonly ux: T; readonly uy: T; readonly rz?: T }[];
}

export function mapNodeResults<A, B>(
  { reactions, displacements }: NodeResults<A>,
  convert: (value: A, unit: UnitPowers) => B,
): NodeResults<B> {
  return {
    reactions: reactions.map(({ Fx, Fy, Mz }) => ({
      Fx: convert(Fx, FORCE),
      Fy: convert(Fy, FORCE),
      Mz: convert(Mz, MOMENT),
    })),
    displacements: displacements.map(({ ux, uy, rz }) => ({
      ux: convert(ux, LENGTH),
      uy: convert(uy, LENGTH),
      ...(rz !== undefined && { rz: convert(rz, NO_UNIT) }),
    })),
  };
}

export interface FrameSolution extends NodeResults<Rational>, Pick<MemberSolution, 'noiseIn'> {
  readonly frame: Frame;
  readonly kind: FrameKind;
  readonly indeterminacy: number;
  /** False where an irrational number went in. The results are then good to about 20 digits. */
  readonly isExact: boolean;
}

export interface FrameFormulas extends NodeResults<Formula>, Algebra {
  readonly frame: Frame<Formula>;
}

export interface WholeFrameFormulas extends FrameFormulas {
  readonly members: readonly SymbolicSolution[];
}

/** What every later stage starts from. */
export interface SolvedFrame extends Setting<FrameFormulas> {
  readonly file: FrameFile;
  readonly solution: FrameSolution;
  /** The slope, the deflection and the `shifts` of each include the movement of its nodes. */
  readonly members: readonly FrameMember[];
  /** The exact results of a frame whose only irrational numbers are square roots. They are worked out on first use. */
  surds(): WholeFrameFormulas | undefined;
  /** Solves any other frame file. */
  solveOther(file: FrameFile): SolvedFrame;
}

export interface FrameMember extends SolvedMember {
  /** For each interval, how far it moves along the member, in powers of s − `from`. */
  readonly shifts: readonly Polynomial[];
}
