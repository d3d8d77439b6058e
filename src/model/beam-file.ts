import type { Formula } from '../math/formula.js';
import type { Rational } from '../math/rational.js';
import type { Beam, Side, SymbolicBeam } from './beam.js';
import type { Diagnostic, KeyPath, SourcePosition } from './diagnostics.js';
import type { FigureOptions } from './figure-options.js';
import type { Field, ReactionComponent, Solution } from './solution.js';

export type ResultField = Exclude<Field, 'load'>;

/** A reaction, or a field at one place: a result that is linear in the loads. */
export type Probe =
  | { readonly kind: 'reaction'; readonly what: ReactionComponent; readonly at: Rational }
  | { readonly kind: 'ordinate'; readonly what: ResultField; readonly at: Rational; readonly side?: Side };

/** One of the results that `expect` can name. */
export type Subject =
  | Probe
  | { readonly kind: 'extreme'; readonly what: ResultField; readonly at: 'max' | 'min' }
  | { readonly kind: 'zero'; readonly what: 'zeroShear' | 'contraflexure' };

export interface Expectation {
  readonly subject: Subject;
  readonly value: Rational;
  /** Zero where the value is an expression with no `tol`, which has no last digit. */
  readonly tolerance: Rational;
  /** The value as the file has it. */
  readonly written: string;
}

/** The `find` block. Reading has made sure that the unknown enters the loads, and nothing else, linearly. */
export interface Unknown {
  readonly symbol: string;
  readonly probe: Probe;
  /** What the probe should read, which may name the unknown too. Throws a `Refusal` as `symbolicBeam` does. */
  symbolicTarget(): Formula;
  /** The same file with the unknown set to a number, and what the probe should then read. */
  assume(value: Rational): { readonly file: BeamFile; readonly target: Rational };
}

/** A beam file that has been read and found valid. */
export interface BeamFile {
  /** The name that diagnostics give it. */
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly beam: Beam;
  readonly figure: FigureOptions;
  /** In the order of the file. */
  readonly expectations: readonly Expectation[];
  /** Present until `solveBeam` has found the unknown, which meanwhile counts as zero. */
  readonly find?: Unknown;
  readonly warnings: readonly Diagnostic[];
  /** The number that each symbol of `symbolicBeam` stands for, in the beam's units. */
  readonly symbolValues: ReadonlyMap<string, Rational>;
  /** Throws a `Refusal` where a quantity is not a sum of products of powers. */
  symbolicBeam(): SymbolicBeam;
  /** Where a key was written, be it in the file, the config or `--set`; failing that, its nearest parent. */
  locate(path: KeyPath): SourcePosition;
}

/** What every later stage starts from. With `find`, `file` has the unknown filled in. */
export interface SolvedBeam {
  readonly file: BeamFile;
  readonly solution: Solution;
  readonly found?: { readonly symbol: string; readonly value: Rational };
  /** The condition that `found` meets. */
  readonly condition?: Unknown;
  /** Set where the only load is a force or couple of size 1 that has no unit, as in the force method. */
  readonly perUnit?: 'force' | 'couple';
}
