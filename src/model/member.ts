import type { Point } from '../geometry/plane.js';
import { along, towards } from '../geometry/plane.js';
import type { FileBasics } from './file-basics.js';
import type { MemberSolution } from './solution.js';
import type { Algebra, SymbolicSolution } from './symbolic-solution.js';

/** What it takes to write a value of a beam, a frame or a member: the file's units and options, and its symbols. */
export interface Setting<F extends Algebra = Algebra> {
  readonly file: FileBasics;
  /** The results as formulas. They are worked out on first use. Throws a `Refusal`. */
  formulas(): F;
  /** Set where `formulas` has no symbols, but the exact values of results that were rounded: 2√2/3. */
  readonly hasSurds?: boolean;
}

/** The line of a member, with x to the right and y up. s is the distance along it. */
export interface Centreline {
  pointAt(s: number): Point;
  /** A unit vector toward greater s. */
  tangentAt(s: number): Point;
}

/** A member with its fields, in its own axes. A beam is one level member. */
export interface SolvedMember extends Setting<SymbolicSolution> {
  readonly line: Centreline;
  readonly solution: MemberSolution;
}

export function straightLine(from: Point, to: Point): Centreline {
  const tangent = towards(from, to);
  return { pointAt: (s) => along(from, tangent, s), tangentAt: () => tangent };
}

export const LEVEL_LINE: Centreline = straightLine({ x: 0, y: 0 }, { x: 1, y: 0 });
