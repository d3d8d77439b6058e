import { setImmediate } from 'node:timers/promises';
import type { Input } from '../files/inputs.js';
import type { Diagnostic } from '../model/diagnostics.js';
import { reportFailure } from './diagnostics.js';
import { startProgress } from './progress.js';

/** Works through the inputs in order. One that throws is reported and the rest go on. Returns how many threw. */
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
