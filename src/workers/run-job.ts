import os from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Work on plain data, done by the default export of one module, on this thread or on workers alike. */
export interface Job<Task, Result> {
  /** The built module, for workers. */
  readonly url: URL;
  /** The same module, for a run too short to repay starting them. */
  load(): Promise<{ default(task: Task): Promise<Result> }>;
  /** How many tasks make one worker worth starting. */
  readonly tasksPerWorker: number;
  /** The result of a task that threw, or whose worker died. */
  failed(task: Task, error: unknown): Result;
}

/** How far each worker may run ahead of the result that is awaited. It bounds the results held in memory. */
const LOOK_AHEAD = 16;

/** V8's settings while workers run. They are put back, because `render` stores its compiled code under the usual ones. */
const WORKER_FLAGS = [
  // Each worker compiles the same code anew, with no idle core to do it on. Inlining costs more there than it saves.
  { during: '--no-turbo-inlining', after: '--turbo-inlining' },
  // A heap may otherwise grow fourfold between collections, which only a long run has the time to do.
  { during: '--heap-growing-percent=80', after: '--heap-growing-percent=0' },
  // For `releaseImages`.
  { during: '--expose-gc', after: '--no-expose-gc' },
] as const;

/** Does the tasks on all cores, and yields each with its result, in the order given. */
export async function* runJob<Task, Result>(
  job: Job<Task, Result>,
  tasks: readonly Task[],
  cores: number = os.availableParallelism(),
): AsyncGenerator<[Task, Result]> {
  const threads = Math.min(cores, Math.floor(tasks.length / job.tasksPerWorker));
  if (threads >= 2) return yield* onWorkers(job, tasks, threads);
  const { default: work } = await job.load();
  for (const task of tasks) yield [task, await work(task).catch((error: unknown) => job.failed(task, error))];
}

async function* onWorkers<Task, Result>(
  job: Job<Task, Result>,
  tasks: readonly Task[],
  threads: number,
): AsyncGenerator<[Task, Result]> {
  const { Tinypool } = await import('tinypool');
  for (const { during } of WORKER_FLAGS) setFlagsFromString(during);
  const pool = new Tinypool({ filename: job.url.href, minThreads: threads, maxThreads: threads });
  const start = (task: Task): Promise<Result> => pool.run(task).catch((error: unknown) => job.failed(task, error));
  try {
    const window = threads * LOOK_AHEAD;
    const pending = tasks.slice(0, window).map(start);
    for (const [index, task] of tasks.entries()) {
      const result = await pending.shift()!;
      if (index + window < tasks.length) pending.push(start(tasks[index + window]!));
      yield [task, result];
    }
  } finally {
    await pool.destroy();
    for (const { after } of WORKER_FLAGS) setFlagsFromString(after);
  }
}
