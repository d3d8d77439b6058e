// The programs that are measured, each run as a process of its own in a scratch folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '../scripts/build/bundle.js';
import { NODE_OPTIONS } from '../scripts/build/node.js';
import { lazy } from '../src/math/lazy.js';
import { type BenchBeam, beamYaml } from './beams.js';
import type { Probes } from './probe.js';

const CLI = resolve('dist/cli.js');
/** Inside the project, where the bundle finds resvg. */
const PROBE_FOLDER = resolve('out/bench');
export const SCRATCH = mkdtempSync(join(tmpdir(), 'beamfig-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

interface Run {
  readonly milliseconds: number;
  readonly output: string;
  /** What it wrote to descriptor 3. */
  readonly aside: string;
}

/** Throws where the program fails, so that an error is never timed as a result. */
function run(program: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Run {
  const start = performance.now();
  const { status, output, error } = spawnSync(program, args, {
    cwd: SCRATCH,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${error?.message ?? output.join('')}`);
  return { milliseconds, output: output[1]!, aside: output[3]! };
}

/** Writes beams as files, once, and gives the folder. */
export function book(name: string, beams: readonly BenchBeam[]): string {
  const folder = join(SCRATCH, name);
  if (existsSync(folder)) return name;
  mkdirSync(folder);
  for (const [index, beam] of beams.entries()) writeFileSync(join(folder, `${index}.yaml`), beamYaml(beam));
  return name;
}

export function beamfig(...args: string[]): number {
  return run(process.execPath, [CLI, ...args]).milliseconds;
}

/** Node starting and ending, with nothing to do. */
export function bareNode(): number {
  return run(process.execPath, ['--eval', '0']).milliseconds;
}

export function beamfigWithMemory(...args: string[]): { milliseconds: number; megabytes: number } {
  const { milliseconds, aside } = run(process.execPath, ['--require', resolve('bench/peak-memory.cjs'), CLI, ...args]);
  return { milliseconds, megabytes: (Number(aside) * 1024) / 1e6 };
}

/** The source files in the chunks that a command loads. V8 lists the chunks, and esbuild heads each file in them. */
export function loadedSources(...args: string[]): string[] {
  const folder = mkdtempSync(join(SCRATCH, 'coverage-'));
  run(process.execPath, [CLI, ...args], { NODE_V8_COVERAGE: folder });
  const scripts: { url: string }[] = readdirSync(folder).flatMap(
    (file) => JSON.parse(readFileSync(join(folder, file), 'utf8')).result,
  );
  const chunks = scripts.filter(({ url }) => url.startsWith('file:')).map(({ url }) => fileURLToPath(url));
  const sources = chunks.flatMap((chunk) => readFileSync(chunk, 'utf8').match(/(?<=^\/\/ )\S+\.[jt]s$/gm) ?? []);
  if (!sources.includes('src/cli/main.ts')) throw new Error('the bundle no longer names its sources');
  return [...chunks, ...sources];
}

const bundleProbe = lazy(() => bundle({ ...NODE_OPTIONS, entryPoints: ['bench/probe.ts'], outdir: PROBE_FOLDER }));

export async function probe<Name extends keyof Probes>(
  name: Name,
  ...numbers: Parameters<Probes[Name]>
): Promise<Awaited<ReturnType<Probes[Name]>>> {
  await bundleProbe();
  return JSON.parse(run(process.execPath, [join(PROBE_FOLDER, 'probe.js'), name, ...numbers.map(String)]).output);
}

/** Debian's matplotlib belongs to the system's Python, which need not be the first on PATH. */
const python = lazy((): string => {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ['/usr/bin/python3', 'python3'];
  const found = candidates.find((program) => spawnSync(program, ['-c', 'import matplotlib']).status === 0);
  if (found) return found;
  throw new Error('The baseline needs matplotlib: install python3-matplotlib, or set PYTHON to a Python that has it.');
});

export function matplotlibVersion(): string {
  return run(python(), ['-c', 'import matplotlib; print(matplotlib.__version__)']).output.trim();
}

/** The time of the whole process, and that of each figure after the first `warmUp`. */
export function baseline(beams: readonly BenchBeam[], warmUp: number): { milliseconds: number; times: number[] } {
  writeFileSync(join(SCRATCH, 'baseline.json'), JSON.stringify(beams));
  const { milliseconds, output } = run(python(), [resolve('bench/baseline.py'), 'baseline.json', '.', `${warmUp}`]);
  return { milliseconds, times: JSON.parse(output) };
}
