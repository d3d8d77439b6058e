import { setFlagsFromString } from 'node:v8';
import { statOf } from '../../files/inputs.js';
import type { RenderTask } from './plan.js';

/** A textbook beam takes a few hundred bytes, and one of thirty spans a few thousand. */
const BRIEF_BYTES = 2000;

/**
 * V8's optimising compiler cannot repay its cost within one small figure, and Node waits for it before it exits.
 * Without it such a run is a tenth shorter.
 */
export function skipOptimisingIfBrief(tasks: readonly RenderTask[]): void {
  const input = tasks.length === 1 ? tasks[0]!.input : undefined;
  if (!input || (input.source?.length ?? statOf(input.path)?.size ?? 0) > BRIEF_BYTES) return;
  setFlagsFromString('--no-opt');
  // Before the compiled code is stored, which is reused only under the flags that it was made with.
  process.prependListener('exit', () => setFlagsFromString('--opt'));
}
