import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os, { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { onTestFinished, vi } from 'vitest';
import { writeFiles } from './write-files.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');

export { SIMPLE_BEAM } from './simple-beam.js';
export { writeFiles };

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

/** The tests must behave the same on a laptop and in GitHub Actions. */
const NEUTRAL_ENV = { GITHUB_ACTIONS: undefined, GITHUB_STEP_SUMMARY: undefined, NO_COLOR: undefined, TERM: 'xterm' };

export function environment(env?: RunOptions['env']) {
  return { ...process.env, ...NEUTRAL_ENV, ...env };
}

/** `bytes` is standard output before it is decoded. */
function outcome(status: number, stdout: Buffer, stderr: Buffer) {
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

function recorder(isTTY: boolean) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

let lastRun: Promise<unknown> = Promise.resolve();

/**
 * Runs a command line in this process, from the source. With `terminal`, standard output is a terminal.
 * A command borrows the streams, the environment and the working folder of the process, so commands take turns.
 */
export function beamfig(args: string[], options: RunOptions & { terminal?: boolean } = {}) {
  const run = lastRun.then(() => runHere(args, options));
  lastRun = run.catch(() => {});
  return run;
}

async function runHere(args: string[], { cwd = '.', input = '', env = {}, terminal = false }) {
  const { main } = await import('../../src/cli/main.js');
  const [stdout, stderr] = [recorder(terminal), recorder(false)];
  const before = process.cwd();
  process.chdir(cwd);
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
    vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout),
    vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr),
    // Worker threads can load only the built package, and with one core none is started.
    vi.spyOn(os, 'availableParallelism').mockReturnValue(1),
  ];
  const changes = Object.entries({ ...NEUTRAL_ENV, ...env });
  const originals = changes.map(([name]) => [name, process.env[name]]);
  setEnvironment(changes);
  try {
    await main(args);
    return outcome(Number(process.exitCode ?? 0), stdout.bytes(), stderr.bytes());
  } finally {
    process.exitCode = undefined;
    setEnvironment(originals);
    for (const spy of spies) spy.mockRestore();
    process.chdir(before);
  }
}

function setEnvironment(entries: (string | undefined)[][]) {
  for (const [name, value] of entries) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/** Runs the built command in a process of its own. Use it only to test the process, its workers or the bundle. */
export function spawnBeamfig(args: string[], { cwd, input, env }: RunOptions = {}) {
  const run = spawnSync(process.execPath, [CLI, ...args], { cwd, input, env: environment(env), maxBuffer: 1e9 });
  if (run.status === null) throw run.error ?? new Error(`beamfig was ended by ${run.signal}: ${run.stderr}`);
  return outcome(run.status, run.stdout, run.stderr);
}

/** Starts the built command. It is ended with the test. */
export function startBeamfig(args: string[], { cwd, env }: RunOptions = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: environment(env) });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

/** A new folder that holds these files, and is removed when the test ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'beamfig-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(folder, files);
  return folder;
}

/** Every file below a folder, hidden ones too, sorted. */
export function listFiles(folder: string) {
  return globSync('**', { cwd: folder, dot: true }).sort();
}
