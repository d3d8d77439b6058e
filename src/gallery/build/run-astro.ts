import { execFile } from 'node:child_process';
import { cp, mkdir, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { packageFile } from '../../files/package-file.js';

const require = createRequire(import.meta.url);

/**
 * Builds the pages from `project/data` and returns the folder that holds them. Astro writes into its root and its
 * working directory, so it runs in a process of its own on a copy of the site: the package itself is only read.
 */
export async function runAstro(project: string, signal?: AbortSignal): Promise<string> {
  const astro = dirname(require.resolve('astro/package.json'));
  await copyProject(project, astro);
  await promisify(execFile)(process.execPath, [join(astro, 'astro.js'), 'build'], {
    cwd: project,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production', NO_COLOR: '1' },
    maxBuffer: Number.POSITIVE_INFINITY,
    signal,
  });
  return join(project, 'built');
}

async function copyProject(project: string, astro: string): Promise<void> {
  await cp(packageFile('astro.config.mjs'), join(project, 'astro.config.mjs'));
  await cp(packageFile('site'), join(project, 'site'), { recursive: true });
  await cp(packageFile('dist', 'site-assets'), join(project, 'public', 'assets'), { recursive: true });
  await cp(packageFile('dist', 'formula-table', 'pictures'), join(project, 'public', 'pictures'), { recursive: true });
  await cp(packageFile('dist', 'formula-table', 'formulas.json'), join(project, 'data', 'formulas.json'));
  await writeFile(join(project, 'package.json'), '{"type": "module"}');
  await writeFile(join(project, 'tsconfig.json'), '{}');
  await mkdir(join(project, 'node_modules'));
  await symlink(astro, join(project, 'node_modules', 'astro'), 'junction');
}
