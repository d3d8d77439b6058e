import { setTimeout } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';

export default async function square({ number, delay = 0, fault, awaited }) {
  if (awaited) {
    Atomics.sub(awaited, 0, 1);
    while (Atomics.load(awaited, 0) > 0) await setTimeout(1);
  }
  await setTimeout(delay);
  if (fault === 'throw') throw new Error('thrown');
  if (fault === 'crash') {
    setImmediate(() => {
      throw new Error('crashed');
    });
    await new Promise(() => {});
  }
  return { square: number * number, threadId };
}
