import { EventEmitter, once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { runJob } from '../../src/workers/run-job.js';

const JOB = {
  url: new URL('./sample-job.mjs', import.meta.url),
  load: () => import('./sample-job.mjs'),
  tasksPerWorker: 4,
  failed: (_, error) => ({ error: error.message }),
};

async function results(tasks, cores, job = JOB) {
  const all = [];
  for await (const [task, result] of runJob(job, tasks, cores)) all.push({ ...task, ...result });
  return all;
}

const numbers = (count) => Array.from({ length: count }, (_, number) => ({ number, delay: number % 7 === 0 ? 20 : 0 }));

/** Tasks that wait until `threads` of them are under way, so that one quick thread cannot do them all. */
function meeting(tasks, threads) {
  const awaited = new Int32Array(new SharedArrayBuffer(4)).fill(threads);
  return tasks.map((task) => ({ ...task, awaited }));
}

/** A list that gains each worker which starts during the test. */
function startedWorkers() {
  const workers = [];
  const add = (worker) => workers.push(worker);
  process.on('worker', add);
  onTestFinished(() => process.off('worker', add));
  return workers;
}

test('results come in the order of the tasks, from several threads', async () => {
  const all = await results(meeting(numbers(100), 2), 2);
  expect(all.map(({ square }) => square)).toEqual(numbers(100).map(({ number }) => number ** 2));
  const threads = new Set(all.map((result) => result.threadId));
  expect(threads.size).toBe(2);
  expect(threads).not.toContain(threadId);
});

test.each([
  [2, 1],
  [6, 3],
])('a job that warms up slowly takes, of %i cores, %i threads', async (cores, expected) => {
  const workers = startedWorkers();
  const job = { ...JOB, tasksPerWorker: 100, tasksPerWorkerOnTwoCores: 10 };
  const all = await results(meeting(numbers(60), expected), cores, job);
  expect(new Set(all.map((result) => result.threadId)).size).toBe(expected);
  expect(workers).toHaveLength(expected === 1 ? 0 : expected);
});

test.each([
  ['a short run', 7, 8],
  ['one core', 20, 1],
])('%s starts no worker', async (_, count, cores) => {
  expect(new Set((await results(numbers(count), cores)).map((result) => result.threadId))).toEqual(new Set([threadId]));
});

test.each([
  ['throws here', 'throw', 1, 'thrown'],
  ['throws on a worker', 'throw', 2, 'thrown'],
  ['ends its worker', 'crash', 2, 'crashed'],
])('a task that %s fails alone', async (_, fault, cores, error) => {
  const all = await results(numbers(20).with(5, { number: 5, fault }), cores);
  expect(all[5].error).toBe(error);
  expect(all.filter(({ number, square }) => square === number ** 2)).toHaveLength(19);
});

test('one thread may have several tasks under way, and finishes them when the caller leaves early', async () => {
  const events = [];
  const signals = new EventEmitter();
  const work = async ({ number }) => {
    events.push(`start ${number}`);
    signals.emit(`start ${number}`);
    await once(signals, number === 0 ? 'start 1' : 'leave');
    await setImmediate();
    events.push(`end ${number}`);
  };
  const job = { ...JOB, tasksAtOnce: 2, load: async () => ({ default: work }) };
  for await (const _ of runJob(job, numbers(5), 1)) {
    signals.emit('leave');
    break;
  }
  expect(events).toEqual(['start 0', 'start 1', 'end 0', 'end 1']);
});

test('leaving early ends the workers, with tasks still waiting for them', async () => {
  const workers = startedWorkers();
  const seen = [];
  for await (const [{ number }] of runJob(JOB, numbers(100), 2)) {
    seen.push(number);
    if (number === 1) break;
  }
  expect(seen).toEqual([0, 1]);
  // A worker that has ended has no id.
  expect(workers.map((worker) => worker.threadId)).toEqual([-1, -1]);
});
