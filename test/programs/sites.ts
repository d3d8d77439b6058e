import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { ROOT, writeFiles } from '../support/cli.js';

/** Its greatest moment is wL²/8 = 4.5 w. */
export const uniform = (w: number) =>
  `let: {w: ${w}}\nlength: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\nloads: [{type: uniform, value: w}]\n`;

/** For `expect.poll`, while a server renders a page again. */
export const PATIENTLY = { timeout: 60_000, interval: 300 };

/** Without what npm and vitest add, which site builders would obey. `node` is the one that programs are to run on. */
export function siteEnvironment(node = process.execPath) {
  const own =
    /^(npm_(package|lifecycle|config_(local_)?prefix)|VITEST|(NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL|TEST)$)/;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  return { ...inherited, PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' };
}

/** A folder for the tests of one `describe`, with beamfig and some packages from npm. */
export function installed(packages: string[], node = () => process.execPath) {
  const site = { cwd: '', env: {} as NodeJS.ProcessEnv };
  beforeAll(() => {
    Object.assign(site, {
      cwd: realpathSync(mkdtempSync(join(tmpdir(), 'beamfig-site-'))),
      env: siteEnvironment(node()),
    });
    writeFiles(site.cwd, { 'package.json': '{"private": true, "type": "module"}' });
    const args = ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages];
    const { status, stderr } = spawnSync('npm', args, { ...site, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), join(site.cwd, 'node_modules/beamfig', name), { recursive: true });
  }, 900_000);
  afterAll(() => rmSync(site.cwd, { recursive: true, force: true, maxRetries: 3 }));
  return site;
}

/** Starts a server on the loopback address until the test ends, and gives its address. */
export async function serve(site: { cwd: string; env: NodeJS.ProcessEnv }, program: string, ...args: string[]) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn(program, [...args, '--host', '127.0.0.1', '--port', String(port)], { ...site, detached: true });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  const closed = once(server, 'close');
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid!);
    await closed;
  });
  await vi.waitFor(() => expect(log).toContain(`:${port}`), PATIENTLY);
  const address = `http://127.0.0.1:${port}`;
  await vi.waitFor(async () => (await fetch(address)).text(), PATIENTLY);
  return address;
}

/** The files that give an Astro site a collection in `notes/`, with a page for each entry. */
export const NOTES_COLLECTION = {
  'src/content.config.mjs': `import { glob } from 'astro/loaders';
    import { defineCollection } from 'astro:content';
    export const collections = { notes: defineCollection({ loader: glob({ pattern: '*.md', base: 'notes' }) }) };`,
  'src/pages/[id].astro': `---
import { getCollection, render } from 'astro:content';
export const getStaticPaths = async () => (await getCollection('notes')).map((note) => ({ params: { id: note.id }, props: { note } }));
const { Content } = await render(Astro.props.note);
---
<Content />`,
};
