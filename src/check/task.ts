import { asBeamError } from '../files/file-error.js';
import type { Input } from '../files/find/inputs.js';
import type { JudgeOptions } from './compare-golden.js';
import type { FigureResult } from './result.js';

export interface CheckSettings extends JudgeOptions {
  readonly set: readonly string[];
  /** Which differences to accept: all of them, or only those of the drawing. */
  readonly update?: 'all' | 'drawing';
  readonly withPictures: boolean;
}

/** One figure to check, as it is sent to a worker. */
export interface CheckTask {
  readonly input: Input;
  /** The path of its golden, which need not exist. */
  readonly golden: string;
  /** Another beam file, to which that golden belongs. */
  readonly owner?: string;
  /** Why it can have no golden at that path. */
  readonly clash?: string;
  readonly settings: CheckSettings;
}

export function brokenResult({ input, golden }: CheckTask, error: unknown): FigureResult {
  const { diagnostics } = asBeamError(error, input.name);
  return { status: 'broken', file: input.name, golden, notes: [], diagnostics, isBadInput: true };
}
