import type { Tinypool } from 'tinypool';

/**
 * resvg frees an image only when its small handle is collected. With a smaller heap, V8 collects sooner. The largest
 * beam that the limits allow needs much less than this.
 */
const HEAP = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 768 };

/** Threads that run the default export of a built module. While they are idle, they do not keep the process alive. */
export async function startPool(module: URL, threads: number, tasksPerThread: number = 1): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: module.href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: tasksPerThread,
    // With atomics, a worker would wait for its next task without returning to the event loop.
    useAtomics: false,
    resourceLimits: HEAP,
  });
}
