import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { Diagnostic, KeyPath, SourcePosition } from './diagnostics.js';
import type { FigureOptions } from './figure-options.js';
import type { Units, WrittenUnits } from './units.js';
import type { Variation } from './variation.js';

/** What a beam file and a frame file have in common. */
export interface FileBasics {
  /** The name that diagnostics give it. */
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly tags: readonly string[];
  readonly figure: FigureOptions;
  /** Those of every quantity in the structure. */
  readonly units: Units;
  readonly writtenUnits: WrittenUnits;
  readonly variation?: Variation;
  readonly warnings: readonly Diagnostic[];
  /** The number that each symbol stands for, in the file's units. */
  readonly symbolValues: ReadonlyMap<string, Rational>;
  /** What the symbols with an irrational number stand for exactly: √3 for `h: sqrt(3)`. */
  irrationalSymbols(): ReadonlyMap<string, Formula>;
  /** The names that the file uses without defining them, as errors. Their sample numbers are ours, not the author's. */
  readonly undefinedNames: readonly Diagnostic[];
  /** The names that stand for formulas, such as b for L − a. */
  definitions(): ReadonlyMap<string, Formula>;
  /** Where a key was written, be it in the file, the config or `--set`; failing that, its nearest parent. */
  locate(path: KeyPath): SourcePosition;
}
