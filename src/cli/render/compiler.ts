import { setFlagsFromString } from 'node:v8';
import { statOf } from '../../files/inputs.js';
import type { RenderTask } from './plan.js';

/** A textbook beam takes a few hundred bytes, and one of thirty spans a few thousand. */
const BRIEF_BYTES = 2000;

/** Optimising cannot repay its cost within one small figure, and Node waits for it before it exits. */
const FOR_ONE_FIGURE = { during: '--no-opt', after: '--opt' };
/** With V8's usual inlining, a book is drawn before the optimiser is half through the code. */
const FOR_A_BOOK = {
  during: '--max-inlined-bytecode-size-cumulative=100',
  after: '--max-inlined-bytecode-size-cumulative=920',
};

/** Fits V8's optimising compiler, which expects a long life, to the run. That makes it a tenth shorter. */
export function tuneCompilerFor(tasks: readonly RenderTask[]): void {
  const { during, after } = isBrief(tasks) ? FOR_ONE_FIGURE : FOR_A_BOOK;
  setFlagsFromString(during);
  // Before the compiled code is stored, which is reused only under the flags that it was made with.
  process.prependListener('exit', () => setFlagsFromString(after));
}

function isBrief(tasks: readonly RenderTask[]): boolean {
  const input = tasks.length === 1 ? tasks[0]!.input : undefined;
  return !!input && (input.source?.length ?? statOf(input.path)?.size ?? 0) <= BRIEF_BYTES;
}
