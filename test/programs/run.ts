import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

/** Runs a program that npm does not install. It must succeed. Returns its standard output. */
export function run(cwd: string, program: string, ...args: string[]) {
  // vitest sets MODE, which METAFONT would take for the name of a printer.
  const env = { ...process.env, MODE: undefined };
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (error) throw new Error(`These tests need ${program}. See docs/development.md.`, { cause: error });
  expect(status, stdout.slice(-1500) + stderr).toBe(0);
  return stdout;
}
