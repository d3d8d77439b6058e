import type { Rational } from '../math/rational.js';
import type { Beam, SymbolicBeam } from './beam.js';
import type { Diagnostic, KeyPath, SourcePosition } from './diagnostics.js';
import type { FigureOptions } from './figure-options.js';
import type { Solution } from './solution.js';

/** A beam file that has been read and found valid. */
export interface BeamFile {
  /** The name that diagnostics give it. */
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly beam: Beam;
  readonly figure: FigureOptions;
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
}
