import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { startPool } from './pool.js';

/** Work on plain data. The default export of one module does it, either on this thread or on worker threads. */
export interface Job<Task, Result> {
  /** The built module, for the workers. */
  readonly url: URL;
  /** Loads the same module here, for a run that is too short to be worth starting workers. */
  load(): Promise<{ default(task: Task): Promise<Result> }>;
  /** How many tasks make it worth starting one worker. */
  readonly tasksPerWorker: number;
  /** The same where each worker can have two cores. V8 then compiles its code on the second, so it is soon warm. */
  readonly tasksPerWorkerOnTwoCores?: number;
  /** How many tasks one thread has under way, for work that waits for another thread. The default is 1. */
  readonly tasksAtOnce?: number;
  /** The result for a task that threw, or whose worker died. */
  failed(task: Task, error: unknown): Result;
}

/** How many tasks each worker may run ahead of the result that is awaited. This limits the results held in memory. */
const LOOK_AHEAD = 16;

/**
 * Does the tasks on all cores, and yields each with its result, in the order given.
 *
 * Every thread returns to its event loop between tasks. Node frees native memory, such as the pixels of resvg's
 * images, only there. Without this, a few hundred figures take gigabytes.
 */
export async function* runJob<Task, Result>(
  job: Job<Task, Result>,
  tasks: readonly Task[],
  cores: number = os.availableParallelism(),
): AsyncGenerator<[Task, Result]> {
  const threads = workersFor(job, tasks.length, cores);
  if (threads >= 2) return yield* onWorkers(job, tasks, threads);
  const { default: work } = await job.load();
  const start = async (task: Task): Promise<Result> => {
    await setImmediate();
    return work(task).catch((error: unknown) => job.failed(task, error));
  };
  yield* inOrder(tasks, start, job.tasksAtOnce ?? 1);
}

function workersFor(job: Job<never, unknown>, tasks: number, cores: number): number {
  const { tasksPerWorker, tasksPerWorkerOnTwoCores = tasksPerWorker } = job;
  const onEveryCore = Math.min(cores, tasks / tasksPerWorker);
  const onPairsOfCores = Math.min(cores / 2, tasks / tasksPerWorkerOnTwoCores);
  return Math.floor(Math.max(onEveryCore, onPairsOfCores));
}

async function* onWorkers<Task, Result>(
  job: Job<Task, Result>,
  tasks: readonly Task[],
  threads: number,
): AsyncGenerator<[Task, Result]> {
  const pool = await startPool(job.url, threads, job.tasksAtOnce);
  const start = (task: Task): Promise<Result> => pool.run(task).catch((error: unknown) => job.failed(task, error));
  yield* inOrder(tasks, start, threads * LOOK_AHEAD, () => pool.destroy());
}

/** Keeps `window` tasks under way. However early the caller leaves, it calls `stop` and waits for them all. */
async function* inOrder<Task, Result>(
  tasks: readonly Task[],
  start: (task: Task) => Promise<Result>,
  window: number,
  stop?: () => Promise<void>,
): AsyncGenerator<[Task, Result]> {
  const pending = tasks.slice(0, window - 1).map(start);
  try {
    for (const [index, task] of tasks.entries()) {
      if (index + window - 1 < tasks.length) pending.push(start(tasks[index + window - 1]!));
      yield [task, await pending.shift()!];
    }
  } finally {
    await stop?.();
    await Promise.all(pending);
  }
}
