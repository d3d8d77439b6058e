import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');

/** 6 m with 12 kN at 2 m: reactions of 8 and 4 kN, and 16 kN·m under the load. */
export const SIMPLE_BEAM = `length: 6
supports:
  - {type: pin, at: 0}
  - {type: roller, at: 6}
loads:
  - {type: point, at: 2, value: 12}
`;

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

/** The tests must behave alike on a laptop and in GitHub Actions, and leave the user's cache folder alone. */
export function environment(env?: RunOptions['env']) {
  const XDG_CACHE_HOME = join(ROOT, 'out', 'cache');
  return { ...process.env, GITHUB_ACTIONS: undefined, NO_COLOR: undefined, XDG_CACHE_HOME, ...env };
}

/** Runs the built command to its end. `bytes` is its standard output undecoded. */
export function beamfig(args: string[], { cwd, input, env }: RunOptions = {}) {
  const run = spawnSync(process.execPath, [CLI, ...args], { cwd, input, env: environment(env), maxBuffer: 1e9 });
  if (run.status === null) throw run.error ?? new Error(`beamfig was ended by ${run.signal}: ${run.stderr}`);
  return { status: run.status, stdout: run.stdout.toString(), stderr: run.stderr.toString(), bytes: run.stdout };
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

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Every file below a folder, hidden ones too, sorted. */
export function listFiles(folder: string) {
  return globSync('**', { cwd: folder, dot: true }).sort();
}
