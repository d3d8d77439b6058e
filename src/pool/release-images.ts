import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

const FULL_COLLECTION_EVERY = 32;

let collect: ((options?: { type: 'minor' }) => void) | undefined;
let calls = 0;

/**
 * Call after each image, once nothing refers to it. resvg frees pixels only when their small handle is collected,
 * which V8 sees no reason to hurry: without this a few hundred figures take gigabytes.
 */
export async function releaseImages(): Promise<void> {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as NonNullable<typeof collect>;
    // Compiled code is reused only under the flags that it was made with. Other threads still need this one.
    if (isMainThread) setFlagsFromString('--no-expose-gc');
  }
  // A young collection is nearly free and takes nearly every handle. A full one now and then takes the rest.
  if (++calls % FULL_COLLECTION_EVERY === 0) collect();
  else collect({ type: 'minor' });
  // Native finalisers run on the next turn of the event loop.
  await setImmediate();
}
