import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { lazy } from '../math/lazy.js';

type Collect = (options?: { type: 'minor' }) => void;

const FULL_COLLECTION_EVERY = 32;
const FULL_COLLECTION_AT_LEAST_EVERY = 128;

const collector = lazy((): Collect => {
  // The pool gives its workers one.
  if (globalThis.gc) return globalThis.gc as Collect;
  setFlagsFromString('--expose-gc');
  const collect: Collect = runInNewContext('gc');
  setFlagsFromString('--no-expose-gc');
  return collect;
});

let calls = 0;

/**
 * Call after each image, once nothing refers to it. resvg frees pixels only when their small handle is collected,
 * which V8 sees no reason to hurry: without this a few hundred figures take gigabytes.
 *
 * A young collection is nearly free and takes nearly every handle. A full one now and then takes the rest, but also
 * throws away optimised code. A run of small, quick images makes it rarer while the process holds under `allowance`
 * bytes.
 */
export async function releaseImages(allowance: number = 0): Promise<void> {
  const collect = collector();
  const isDue = ++calls % FULL_COLLECTION_EVERY === 0 && process.memoryUsage.rss() > allowance;
  if (isDue || calls % FULL_COLLECTION_AT_LEAST_EVERY === 0) collect();
  else collect({ type: 'minor' });
  // Native finalisers run on the next turn of the event loop.
  await setImmediate();
}
