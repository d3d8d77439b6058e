// The package as a book's author gets it: packed from the sources, and installed far from this checkout.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { environment, listFiles, ROOT, SIMPLE_BEAM, writeFiles } from '../support/cli.js';
import { TARBALL } from './pack.js';
import { NOTES_COLLECTION } from './sites.js';

const RELEASED = ['BeamError', 'draw', 'read', 'readFont', 'solve', 'toPdf'];
const INSTALL_MS = 900_000;

let scratch: string;
let book: string;
let installed: string[];

/** Without what `npm test` and vitest add to the environment, which would lead back to the checkout. */
function shell(line: string, cwd = book, extra: Record<string, string> = {}) {
  const inherited = Object.entries(environment({ NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1', ...extra }));
  const own =
    /^(npm_(package|lifecycle|config_(local_)?prefix)|VITEST|NODE_(ENV|PATH)$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/;
  const env = Object.fromEntries(inherited.filter(([name]) => !own.test(name)));
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: 'utf8' });
  return { status, stdout, stderr };
}

function succeed(...args: Parameters<typeof shell>) {
  const { status, stdout, stderr } = shell(...args);
  expect(status, `${args[0]}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const beamfig = (args: string) => `npx --no -- beamfig ${args}`;
const read = (file: string) => readFileSync(join(book, file), 'latin1');

/** A folder's time also shows a file that came and went. */
function stateOfNodeModules() {
  const cwd = join(book, 'node_modules');
  const paths = ['.', ...globSync('**', { cwd, dot: true, onlyFiles: false }).sort()];
  return paths.map((path) => `${path} ${lstatSync(join(cwd, path)).mtimeMs}`);
}

beforeAll(() => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), 'beamfig-package-')));
  book = join(scratch, 'my book');
  writeFiles(book, { 'package.json': '{"private": true, "type": "module"}' });
  succeed(`npm install --save-dev --prefer-offline --no-audit --no-fund "${join(ROOT, TARBALL)}"`);
  installed = stateOfNodeModules();
  succeed(beamfig('init'));
}, INSTALL_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

describe('installed from its tarball, beamfig', () => {
  it('takes less than 30 MB, and brings no Astro', () => {
    const files = globSync('**', { cwd: join(book, 'node_modules'), dot: true, absolute: true });
    expect(files.reduce((bytes, file) => bytes + lstatSync(file).size, 0)).toBeLessThan(30e6);
    expect(existsSync(join(book, 'node_modules/astro'))).toBe(false);
  });

  it('starts a book whose beams name the installed schema', () => {
    const schema = /\$schema=(.*)/.exec(read('beams/simple.yaml'))![1]!;
    expect(schema).toBe('../node_modules/beamfig/schema/beam.schema.json');
    expect(JSON.parse(read(join('beams', schema))).properties).toHaveProperty('supports');
  });

  it('renders every format, with embedded fonts too', () => {
    succeed(beamfig('render beams -o figures --format svg,png,pdf --set figure.text=text'));
    expect(listFiles(join(book, 'figures'))).toHaveLength(9);
    expect(read('figures/simple.svg')).toContain('<g data-panel="moment">');
    expect(read('figures/simple.png')).toMatch(/^\x89PNG/);
    expect(read('figures/simple.pdf')).toMatch(/^%PDF.*FontFile2/s);
  });

  it("fails the workflow's check on a change, until that is accepted", () => {
    const { jobs } = parse(read('.github/workflows/figures.yml'));
    const check = jobs.check.steps.find(({ run }) => run?.includes('beamfig check')).run;
    const accept = beamfig('check beams --golden golden --update');
    succeed(accept);
    expect(succeed(check)).toBe('3 figures: 3 passed\n');

    // M = Pab/L: 12 × 2 × 4 / 6, and then 15 × 2 × 4 / 6.
    writeFiles(book, { 'beams/simple.yaml': read('beams/simple.yaml').replace('value: 12', 'value: 15') });
    expect(shell(check)).toMatchObject({ status: 1, stdout: expect.stringContaining('M max 16 → 20') });
    expect(read('report/index.html')).toContain('data:image/png');
    succeed(accept);
    expect(succeed(check)).toBe('3 figures: 3 passed\n');
  });

  it('renders and checks a book that is large enough for the workers', () => {
    writeFiles(book, Object.fromEntries(Array.from({ length: 16 }, (_, index) => [`many/${index}.yaml`, SIMPLE_BEAM])));
    succeed(beamfig('render many -o many-figures --format png --dpi 50'));
    expect(succeed(beamfig('check many --golden many-figures'))).toBe('16 figures: 16 passed\n');
  });

  it("builds the workflow's gallery", () => {
    const { jobs } = parse(read('.github/workflows/figures.yml'));
    succeed(jobs.publish.steps.find(({ run }) => run?.includes('beamfig gallery')).run, book, {
      BASE_PATH: '/statics',
    });
    expect(read('site/index.html')).toContain('Overhanging beam under a uniform load');
    expect(read('site/index.html')).toContain('href="/statics/');
  });

  it('is a library, with types that need no other package', () => {
    writeFiles(book, {
      'use.ts': `import { compare, draw, rasterise, read, solve } from 'beamfig';
        import * as browser from 'beamfig/browser';
        import astroBeamfig, { gallery } from 'beamfig/astro';
        import remarkBeamfig from 'beamfig/remark';
        import markdownItBeamfig from 'beamfig/markdown-it';
        const text = ${JSON.stringify(SIMPLE_BEAM)};
        const forces: number[] = solve(read(text)).reactions.map(({ Fy }) => Fy);
        const png: Uint8Array = rasterise(draw(read(text)), { dpi: 50 });
        const isAlike = browser.draw(browser.read(text)).svg === draw(read(text)).svg;
        // @ts-expect-error: a figure is not a beam
        () => solve(draw(read(text)));
        console.log(forces.join(), compare(png, png).outcome, isAlike, typeof remarkBeamfig(), astroBeamfig().name, gallery({ prefix: '/' }).name, typeof markdownItBeamfig);`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
        files: ['use.ts'],
      }),
    });
    succeed(`node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`);
    expect(succeed('node use.js')).toBe('8,4 same true function beamfig beamfig-gallery function\n');
  });

  it('is a filter for Pandoc', () => {
    const blocks = [{ t: 'CodeBlock', c: [['', ['beam'], [['file', 'beams/simple.yaml']]], ''] }];
    writeFiles(book, { 'page.json': JSON.stringify({ 'pandoc-api-version': [1, 23], meta: {}, blocks }) });
    expect(succeed('npx --no -- beamfig-pandoc docx < page.json')).toContain('data:image/png;base64,');
  });

  it('has written nothing into node_modules', () => {
    expect(stateOfNodeModules()).toEqual(installed);
  });

  it('exports every name that it has ever released', () => {
    const script = "for (const m of ['beamfig', 'beamfig/browser']) console.log(Object.keys(await import(m)).join())";
    const [node, browser] = succeed(`node --input-type=module -e "${script}"`)
      .split('\n')
      .map((line) => line.split(','));
    expect(node).toEqual(expect.arrayContaining([...RELEASED, 'compare', 'rasterise']));
    expect(browser).toEqual(expect.arrayContaining(RELEASED));
  });
});

// These come last, because they add Astro and its caches to node_modules.
describe("the author's Astro site", () => {
  const fence = (beam: string) => `\`\`\`beam\n${beam}\`\`\`\n`;
  const figuresIn = (page: string) => read(page).match(/<figure class="beamfig"><svg [^>]*viewBox=[^>]*>/g);
  const build = () => shell('npx --no -- astro build');

  beforeAll(() => void succeed('npm install --prefer-offline --no-audit --no-fund astro@5'), INSTALL_MS);

  it('fails to build while a fence in a collection is wrong, and is told the line in the file', () => {
    const entry = (beam: string) => `---\ntitle: Beams\ndraft: false\n---\n\n${fence(beam)}`;
    writeFiles(book, {
      'astro.config.mjs': "import beamfig from 'beamfig/astro';\nexport default { integrations: [beamfig()] };",
      ...NOTES_COLLECTION,
      'notes/typo.md': entry(SIMPLE_BEAM.replace('loads', 'laods')),
      'notes/missed.md': entry(`${SIMPLE_BEAM}expect: [{what: Fy, at: 0, value: 9}]\n`),
    });
    const { status, stdout, stderr } = build();
    expect(status).not.toBe(0);
    expect(stdout + stderr).toMatch(/typo\.md:11:1: unknown key "laods"/);
    expect(stdout + stderr).toMatch(/missed\.md:13:\d+: expected Fy at 0 m to be 9, but it is 8/);
    writeFiles(book, { 'notes/typo.md': entry(SIMPLE_BEAM), 'notes/missed.md': '---\ntitle: None\n---\n' });
  });

  it('draws its figures again when the config changes, and when the font does', () => {
    const font = (name: string) => readFileSync(join(ROOT, 'dist/fonts', name));
    const built = (files: Record<string, string | Uint8Array>) => {
      writeFiles(book, files);
      expect(build().status).toBe(0);
      return read('dist/typo/index.html');
    };
    expect(built({ 'notes/my.ttf': font('regular.ttf') })).toContain('width="150mm"');
    const narrow = built({ 'notes/beamfig.config.yaml': 'figure: {width: 90 mm, font: my.ttf}' });
    expect(narrow).toContain('width="90mm"');
    expect(built({ 'notes/my.ttf': font('italic.ttf') })).not.toBe(narrow);
  });

  it('can use the remark plugin alone', () => {
    writeFiles(book, {
      'astro.config.mjs':
        "import beamfig from 'beamfig/remark';\nexport default { markdown: { remarkPlugins: [beamfig] } };",
      'src/pages/index.md': `# Notes\n\n${fence(SIMPLE_BEAM)}\n${fence(SIMPLE_BEAM)}`,
    });
    succeed('npx --no -- astro build');
    expect(figuresIn('dist/index.html')).toHaveLength(2);
  });
});
