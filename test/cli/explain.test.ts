import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { beamfig, listFiles, SIMPLE_BEAM, tempFolder } from '../support/cli.js';

const PICTURE = /base64|<svg/;
const FIGURES = ['beam', 'cut-1', 'cut-2', 'deflection', 'diagrams', 'free-body'];
const IN_SYMBOLS = `let: {L: 6, a: 2, w: 10}
length: L
supports: [{type: pin, at: 0}, {type: roller, at: L}]
loads: [{type: uniform, value: w}]
`;

async function written(output: string, ...more: string[]) {
  const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM });
  expect(await beamfig(['explain', 'a.yaml', '-o', output, ...more], { cwd })).toMatchObject({ status: 0, stdout: '' });
  const files = listFiles(cwd).filter((file) => file !== 'a.yaml');
  return { files, read: (file: string) => readFileSync(join(cwd, file), 'utf8') };
}

describe('beamfig explain', () => {
  it('prints Markdown that holds its figures', async () => {
    const { status, stdout, stderr } = await beamfig(['explain', '-'], { input: SIMPLE_BEAM });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toContain('R_A = 8~\\mathrm{kN}');
    const images = [...stdout.matchAll(/^\[(.+)\]: data:image\/svg\+xml;base64,(.+)$/gm)];
    expect(images.map(([, name]) => name).sort()).toEqual(FIGURES);
    for (const [, name, data] of images) {
      expect(stdout).toContain(`][${name}]`);
      expect(Buffer.from(data, 'base64').toString()).toContain('data-panel=');
    }
  });

  it('puts the figures of Markdown beside it as SVG', async () => {
    const { files, read } = await written('out/my answer.md');
    const figures = FIGURES.map((name) => `my-answer-${name}.svg`);
    expect(files).toEqual(['out/my answer.md', ...figures.map((file) => `out/${file}`)]);
    for (const file of figures) expect(read('out/my answer.md')).toContain(`](${file})`);
  });

  it('takes LaTeX from the extension, with its figures as PDF', async () => {
    const { files, read } = await written('a.tex');
    expect(files).toEqual([...FIGURES.map((name) => `a-${name}.pdf`), 'a.tex']);
    for (const file of files.slice(0, -1)) {
      expect(read(file)).toMatch(/^%PDF/);
      expect(read('a.tex')).toContain(`\\includegraphics{${file}}`);
    }
  });

  it('prints LaTeX that needs no other file', async () => {
    const { stdout } = await beamfig(['explain', '-', '--format', 'tex'], { input: SIMPLE_BEAM });
    expect(stdout).not.toContain('\\includegraphics');
    for (const name of FIGURES) expect(stdout).toContain(`\\beamfigstore{${name}}`);
  });

  it('writes one file for HTML, and for --no-figures', async () => {
    expect((await written('a.html')).files).toEqual(['a.html']);
    expect((await written('a.md', '--no-figures')).files).toEqual(['a.md']);
  });

  it('works in symbols when asked, and follows --set', async () => {
    const args = ['explain', '-', '--symbolic', '--no-figures', '--set', 'figure.symbols.shear=Q'];
    const { stdout } = await beamfig(args, { input: IN_SYMBOLS });
    expect(stdout).toContain('Q(x) &= \\frac{wL}{2} - wx');
    expect(stdout).toContain('\\frac{wL^2}{8}');
  });

  it('refuses a beam that has no formulas at its line, and writes nothing', async () => {
    const cwd = tempFolder({ 'a.yaml': IN_SYMBOLS.replace('value: w', 'value: w, to: 6') });
    const { status, stderr } = await beamfig(['explain', 'a.yaml', '--symbolic', '-o', 'a.md'], { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(/a\.yaml:4:\d+: .*same place only for the numbers given/);
    expect(listFiles(cwd)).toEqual(['a.yaml']);
  });

  it.each([
    [['.'], /one beam file/],
    [['a.yaml', '-o', 'out/'], /is a folder/],
    [['a.yaml', '-o', 'a.yaml'], /a\.yaml/],
    [['a.yaml', '--format', 'doc'], /md, tex, html/],
  ])('refuses %j', async (args, message) => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, 'b.yaml': SIMPLE_BEAM });
    expect(await beamfig(['explain', ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(listFiles(cwd)).toEqual(['a.yaml', 'b.yaml']);
    expect(readFileSync(join(cwd, 'a.yaml'), 'utf8')).toBe(SIMPLE_BEAM);
  });
});

describe('explain on a terminal', () => {
  it.each(['', '-o -', '-o /dev/stdout', '--format html', '--format tex'])(
    'leaves the pictures out and says how to get them, given "%s"',
    async (flags) => {
      const args = `explain - ${flags}`.trim().split(' ');
      const { status, stdout, stderr } = await beamfig(args, { input: SIMPLE_BEAM, terminal: true });
      expect([status, stderr]).toEqual([0, expect.stringContaining('-o FILE')]);
      expect(stdout).toContain('Reactions');
      expect(stdout).not.toMatch(PICTURE);
    },
  );

  it('keeps the pictures in a pipe and with -o FILE', async () => {
    expect((await beamfig(['explain', '-'], { input: SIMPLE_BEAM })).stdout).toMatch(PICTURE);
    const cwd = tempFolder();
    const run = await beamfig(['explain', '-', '-o', 'a.md'], { cwd, input: SIMPLE_BEAM, terminal: true });
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(listFiles(cwd)).toContainEqual(expect.stringMatching(/\.svg$/));
  });

  it('sends no control character from the beam file', async () => {
    const input = `${SIMPLE_BEAM}title: "a\\e[2J\\x9b"`;
    expect((await beamfig(['explain', '-'], { input, terminal: true })).stdout).not.toMatch(/[^\n\P{Cc}]/u);
  });
});
