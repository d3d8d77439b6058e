import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { Beam, Effect, Side, SymbolicBeam } from './beam.js';
import type { FileBasics } from './file-basics.js';
import type { Bound, EnvelopeField, MovingSolution } from './influence.js';
import type { SolvedMember } from './member.js';
import type { GivenPosition } from './panels.js';
import type { Field, ReactionComponent, Solution } from './solution.js';
import type { UnitPowers } from './units.js';

export type ResultField = Exclude<Field, 'load'>;

/** A reaction, or a field at one place: a result that is linear in the loads. */
export type Probe =
  | { readonly kind: 'reaction'; readonly what: ReactionComponent; readonly at: Rational }
  | {
      readonly kind: 'ordinate';
      readonly what: ResultField;
      readonly at: Rational;
      readonly side?: Side;
      /** The formula of `at`. */
      position(): Formula;
    };

export type StressKind = 'tension' | 'compression' | 'shear';

/** The greatest stress of one kind, as a size: along the whole beam, or at one place. */
export interface StressSubject {
  readonly kind: 'stress';
  readonly what: StressKind;
  readonly place?: { readonly at: Rational; readonly side?: Side; position(): Formula };
}

/** One of the results that `expect` can name. */
export type Subject =
  | Probe
  | StressSubject
  | { readonly kind: 'extreme'; readonly what: ResultField; readonly at: 'max' | 'min' }
  | { readonly kind: 'zero'; readonly what: 'zeroShear' | 'contraflexure' };

/** What `expect` can ask about an influence line, or about the moving loads. */
export type MovingSubject =
  | { readonly kind: 'influence'; readonly effect: Effect<GivenPosition>; readonly load: GivenPosition | Bound }
  | { readonly kind: 'moving'; readonly effect: Effect<GivenPosition>; readonly bound: Bound }
  | { readonly kind: 'absolute'; readonly what: EnvelopeField; readonly bound: Bound };

export interface Expectation<S = Subject> {
  readonly subject: S;
  readonly value: Rational;
  /** Zero where the value is an expression with no `tol`, which has no last digit. */
  readonly tolerance: Rational;
  /** Set for a 0 with no `tol`. Its last digit says nothing of how small the result must be. */
  readonly isBareZero: boolean;
  /** Without `tol`, what the last digits of an expression's decimals are worth. It counts for irrational results. */
  readonly leeway: number;
  /** Set where the value or its place is irrational, and so has been rounded. */
  readonly isRounded: boolean;
  formula(): Formula;
  /** The value as the file has it. */
  readonly written: string;
}

/** The `find` block. Reading has made sure that the unknown enters the loads, and nothing else, linearly. */
export interface Unknown {
  readonly symbol: string;
  readonly probe: Probe;
  /** Those of the first load that uses it. */
  readonly unit: UnitPowers;
  /** What the probe should read, which may name the unknown too. Throws a `Refusal` as `symbolicBeam` does. */
  symbolicTarget(): Formula;
  /** The same file with the unknown set to a number, and what the probe should then read. */
  assume(value: Rational): { readonly file: BeamFile; readonly target: Rational };
}

/** A beam file that has been read and found valid. */
export interface BeamFile extends FileBasics {
  readonly beam: Beam;
  /** In the order of the file. */
  readonly expectations: readonly Expectation<Subject | MovingSubject>[];
  /** Present until `solveBeam` has found the unknown, which meanwhile counts as zero. */
  readonly find?: Unknown;
  /** Throws a `Refusal` where a quantity has no formula. */
  symbolicBeam(): SymbolicBeam;
}

/** What every later stage starts from. With `find`, `file` has the unknown filled in. */
export interface SolvedBeam extends SolvedMember {
  readonly file: BeamFile;
  readonly solution: Solution;
  /** Throws a `Refusal` for a beam that a unit load would move. `formula` is that of a section that is no characteristic point. */
  influenceLine(effect: Effect, formula?: () => Formula): InfluenceLine;
  /** Only for a beam that has `moving`. */
  moving(): MovingSolution;
  /** Solves a changed version of the beam, such as one with a single load. Throws a `Refusal`. */
  variant(change: <Q>(beam: Beam<Q>) => Beam<Q>): SolvedBeam;
  /** Solves any other file that has a number for everything. */
  solveOther(file: BeamFile): SolvedBeam;
  readonly found?: { readonly symbol: string; readonly value: Rational };
  /** The condition that `found` meets. */
  readonly condition?: Unknown;
  /** Set where the only load is a force or couple of size 1 that has no unit, as in the force method. */
  readonly perUnit?: 'force' | 'couple';
}

export interface InfluenceLine {
  readonly effect: Effect;
  /**
   * The released beam of Müller-Breslau's principle. Its `deflection` is the line, in the solver's signs and for a unit
   * load downward, so all that reads a diagram or its formulas reads the line. Its other fields are left zero.
   */
  readonly curve: SolvedBeam;
}
