import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { SIMPLE_BEAM, spawnBeamfig, tempFolder } from '../support/cli.js';

const DRAWING = /src\/figure\/|src\/output\/(svg|png|pdf)|glyphs|svgdom|svgdotjs/;
const HEAVY = /@resvg|pdfkit|fontkit|pixelmatch|astro|tinypool|temml/;

/** V8 lists the scripts that ran, and the bundler heads each source file in them with its path. */
function loadedBy(args: string[]) {
  const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM });
  const folder = join(cwd, 'coverage');
  expect(spawnBeamfig(args, { cwd, env: { NODE_V8_COVERAGE: folder } }).status).toBe(0);
  const scripts = readdirSync(folder)
    .flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')).result)
    .filter(({ url }) => url.startsWith('file:'))
    .map(({ url }) => fileURLToPath(url));
  const sources = scripts.flatMap((path) => readFileSync(path, 'utf8').match(/(?<=^\/\/ )\S+\.m?[jt]s$/gm) ?? []);
  return [...sources, ...scripts.flatMap((path) => /node_modules.*/.exec(path) ?? [])];
}

describe('what a command loads', () => {
  it.each(['--help', 'render --help', 'check --help', 'solve a.yaml', 'solve a.yaml --json'])(
    'is no drawing code for %s',
    (line) => {
      const loaded = loadedBy(line.split(' '));
      expect(loaded).toContain('src/cli/main.ts');
      expect(loaded.filter((file) => DRAWING.test(file) || HEAVY.test(file))).toEqual([]);
    },
  );

  it('is only the library of the format asked for', () => {
    const loaded = loadedBy(['render', 'a.yaml']);
    expect(loaded).toContainEqual(expect.stringContaining('svgdom'));
    expect(loaded.filter((file) => HEAVY.test(file))).toEqual([]);
    expect(loadedBy(['render', 'a.yaml', '--format', 'png'])).toContainEqual(expect.stringContaining('resvg'));
  });
});
