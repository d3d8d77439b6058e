import { setImmediate } from 'node:timers/promises';
import { UsageError } from '../files/file-error.js';
import { type Expansion, expandPath, type Input, inputsOf } from '../files/find/inputs.js';
import type { Diagnostic } from '../model/diagnostics.js';
import { reportError, reportFailure } from './diagnostics.js';
import { startProgress } from './progress.js';

/** Finds the beams of each path. A path with no beams is an error, but the run stops only if no path has any. */
export async function expandPaths(paths: readonly string[]): Promise<Expansion[]> {
  const expansions = await Promise.all([...new Set(paths)].map(expandPath));
  const empty = expansions.filter(({ inputs }) => inputs.length === 0).map(({ argument }) => argument);
  const message = `no beam files (.yaml, .yml or .json) in ${empty.join(', ')}`;
  if (empty.length === expansions.length) throw new UsageError(message);
  if (empty.length > 0) reportError(message);
  return expansions;
}

export async function findInputs(paths: readonly string[]): Promise<Input[]> {
  return inputsOf(await expandPaths(paths));
}

/** Works through the inputs in order. If one fails, it is reported and the others go on. Returns how many failed. */
export async function forEachInput(
  activity: string,
  inputs: readonly Input[],
  work: (input: Input) => void | Promise<void>,
  onFailure?: (input: Input, diagnostics: readonly Diagnostic[]) => void,
): Promise<number> {
  const progress = startProgress(activity, inputs.length);
  let failures = 0;
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      const diagnostics = reportFailure(error, input.name);
      onFailure?.(input, diagnostics);
      failures++;
    }
    progress.tick();
    // A closed pipe is noticed only between turns of the event loop.
    await setImmediate();
  }
  progress.finish();
  return failures;
}

/** `--symbolic` reads a file as if it had `values: symbolic`, so that it need not define its symbols. */
export function overridesOf({
  set = [],
  symbolic,
}: {
  readonly set?: readonly string[];
  readonly symbolic?: boolean;
}): readonly string[] {
  return symbolic ? [...set, 'figure.values=symbolic'] : set;
}
