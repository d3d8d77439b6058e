import { availableParallelism } from 'node:os';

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

/** Does the tasks on all cores, and yields each with its result, in the order given. */
export async function* runJob<Task, Result>(
  job: Job<Task, Result>,
  tasks: readonly Task[],
  cores: number = availableParallelism(),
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
  }
}
