import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { beamfig, CLI, listFiles, ROOT, SIMPLE_BEAM, spawnBeamfig, tempFolder } from '../support/cli.js';

const MATH_FONT = readFileSync(join(ROOT, 'dist/fonts/math.ttf'));

function read(folder: string, name: string) {
  return readFileSync(join(folder, name), 'latin1');
}

describe('render', () => {
  it('writes an SVG beside each beam by default', async () => {
    const cwd = tempFolder({ 'beams/a.yaml': SIMPLE_BEAM });
    expect(await beamfig(['render', 'beams'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'Wrote beams/a.svg\n',
      stderr: '',
    });
    expect(listFiles(cwd)).toEqual(['beams/a.svg', 'beams/a.yaml']);
  });

  it('writes the documented structure', async () => {
    const svg = (await beamfig(['render', '-'], { input: `${SIMPLE_BEAM}title: Fig. 1` })).stdout;
    expect(svg).toMatch(
      /^<svg width="150mm" height="[\d.]+mm" viewBox="0 0 425.2 [\d.]+"[^>]*><title>Fig. 1<\/title><desc>[^<]*16/,
    );
    expect(svg.match(/(?<=<g data-panel=")\w+/g)).toEqual(['beam', 'shear', 'moment', 'axial']);
    const moment = /<g data-panel="moment">.*?<\/g>/.exec(svg)![0];
    for (const role of ['curve', 'axis', 'hatch', 'label']) expect(moment).toContain(`class="${role}"`);
    expect(moment).toMatch(/aria-label="([^"]* = )?16"/);
    expect(svg).not.toMatch(/ (id|style|transform)=|<(style|marker|pattern|filter|text|use)\b/);
  });

  it('mirrors the input folder, in every format', async () => {
    const cwd = tempFolder({ 'beams/a.yaml': SIMPLE_BEAM, 'beams/ch 1/fig.2 é.yml': SIMPLE_BEAM });
    expect(
      (await beamfig(['render', 'beams', '-o', 'out', '--format', 'svg, PNG', '--format', 'pdf'], { cwd })).stdout,
    ).toBe('Wrote 6 files to out\n');
    const names = ['a', 'ch 1/fig.2 é'].flatMap((stem) => ['pdf', 'png', 'svg'].map((type) => `${stem}.${type}`));
    expect(listFiles(join(cwd, 'out'))).toEqual(names);
    expect(['pdf', 'png', 'svg'].map((type) => read(cwd, `out/a.${type}`).slice(1, 4))).toEqual(['PDF', 'PNG', 'svg']);
  });

  it('takes the format from the name of one file, and the resolution from --dpi', async () => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM });
    await beamfig(['render', 'a.yaml', '-o', 'new/fig.png', '--dpi', '127'], { cwd });
    expect(readFileSync(join(cwd, 'new/fig.png')).readUInt32BE(16)).toBe(750);
  });

  it.each(['svg', 'png', 'pdf'])('gives the same %s on a pipe and in a file, in any zone and locale', (format) => {
    const cwd = tempFolder({ 'a.yaml': `${SIMPLE_BEAM}title: Балка\nfigure: {text: text}` });
    spawnBeamfig(['render', 'a.yaml', '--format', format], { cwd, env: { TZ: 'Asia/Tokyo', LC_ALL: 'de_DE.UTF-8' } });
    const piped = spawnBeamfig(['render', 'a.yaml', '--format', format, '-o', '-'], {
      cwd,
      env: { TZ: 'UTC', LC_ALL: 'C' },
    });
    expect(piped.bytes.toString('latin1')).toBe(read(cwd, `a.${format}`));
  });

  it('leaves standard output to the figure when that is named as a device', async () => {
    expect((await beamfig(['render', '-', '-o', '/dev/stdout'], { input: SIMPLE_BEAM })).stdout).toMatch(
      /^<svg.*<\/svg>\n$/,
    );
  });

  it('gives the same bytes from workers, and goes on past a bad file', async () => {
    const beams = Object.fromEntries([...'abcdefghijklmnop'].map((name) => [`${name}.yaml`, `${SIMPLE_BEAM}title: T`]));
    const cwd = tempFolder({ ...beams, 'c.yaml': 'length: -1' });
    const flags = ['--format', 'png', '--dpi', '50'];
    const { status, stdout, stderr } = spawnBeamfig(['render', '.', '-o', 'out', ...flags], { cwd });
    expect({ status, stdout }).toEqual({ status: 2, stdout: 'Wrote 15 files to out\n' });
    expect(stderr).toMatch(/^c\.yaml:1:9: /);
    expect(read(cwd, 'out/p.png')).toBe(
      (await beamfig(['render', 'p.yaml', '-o', '-', ...flags], { cwd })).bytes.toString('latin1'),
    );
  });

  it.each([
    [['.', '-o', 'x.svg'], 'can take one figure, not 2'],
    [['.', '-o', '-'], 'standard output can take one figure'],
    [['a.yaml', '-o', '-', '--format', 'svg,png'], 'can take one format'],
    [['a.yaml', '-o', 'x.svg', '--format', 'png'], 'does not match'],
    [['a.yaml', '-o', 'x.eps'], '.svg, .png or .pdf'],
    [['a.yaml', '-o', 'a.yaml'], '.svg, .png or .pdf'],
    [['a.yaml', '-o', ''], '-o'],
    [['a.yaml', '--format', 'jpeg'], 'The formats are'],
    [['a.yaml', '--dpi', '0'], 'dots to the inch'],
    [['a.yaml', '--format', 'svg,png', '--dpi', '1e5'], 'above the limit'],
    [['-', '--watch'], 'not on standard input'],
    [['gone', '--watch'], 'no such file'],
  ])('refuses %j, and writes nothing', async (args, message) => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, 'b.yaml': SIMPLE_BEAM });
    expect(await beamfig(['render', ...args], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(listFiles(cwd)).toEqual(['a.yaml', 'b.yaml']);
  });
});

describe('render loses nothing', () => {
  it('refuses two inputs with one output, and does the others', async () => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, 'a.yml': SIMPLE_BEAM, 'b.yaml': SIMPLE_BEAM });
    expect(await beamfig(['render', '.', '-o', 'out'], { cwd })).toMatchObject({
      status: 2,
      stderr: 'beamfig: a.yaml and a.yml would both be written to out/a.svg\n',
    });
    expect(listFiles(join(cwd, 'out'))).toEqual(['b.svg']);
  });

  it.each([
    ['a.yaml', SIMPLE_BEAM],
    ['beamfig.config.yaml', 'units: {force: kN}'],
  ])('does not overwrite %s, even through a link', async (name, text) => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, [name]: text });
    symlinkSync(name, join(cwd, 'a.svg'));
    expect(await beamfig(['render', 'a.yaml'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite'),
    });
    expect(read(cwd, name)).toBe(text);
  });

  it('leaves the old figure whole when the new one cannot be written to its end', () => {
    const cwd = tempFolder({ 'a.yaml': SIMPLE_BEAM, 'a.svg': 'old' });
    // A limit on file size stands in for a full disk.
    const limited = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, CLI, 'render', 'a.yaml'];
    const { status, stderr } = spawnSync('sh', limited, { cwd, encoding: 'utf8' });
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: 'a.yaml:1:1: cannot write a.svg: the file would be too large\n',
    });
    expect(read(cwd, 'a.svg')).toBe('old');
    expect(listFiles(cwd)).toEqual(['a.svg', 'a.yaml']);
  });
});

describe('figure.font', () => {
  // The math font has this sign, which the bundled outlines leave out.
  const beam = SIMPLE_BEAM.replace('value: 12', 'value: 12, label: "⨂"');

  it('is found from the file that names it, and draws what the bundled fonts cannot', async () => {
    const cwd = tempFolder({
      'book/fonts/my.ttf': MATH_FONT,
      'book/ch1/a.yaml': beam,
      'book/ch1/b.yaml': `${beam}figure: {font: ../fonts/my.ttf}`,
    });
    const svg = (name: string, ...flags: string[]) =>
      beamfig(['render', `book/ch1/${name}`, '-o', '-', ...flags], { cwd });
    expect(await svg('a.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^book\/ch1\/a\.yaml:6:\d+: .*⨂/),
    });
    expect((await svg('b.yaml')).stdout).toContain('aria-label="⨂"');
    expect((await svg('a.yaml', '--set', 'figure.font=book/fonts/my.ttf')).stdout).toContain('aria-label="⨂"');
    expect((await svg('b.yaml', '--set', 'figure.text=text', '--format', 'pdf')).stdout).toContain('+STIXTwoMath');
  });

  it('is found from the config', async () => {
    const cwd = tempFolder({
      'book/beamfig.config.yaml': 'figure: {font: my.ttf}',
      'book/my.ttf': MATH_FONT,
      'book/ch1/a.yaml': beam,
    });
    expect(await beamfig(['render', 'book'], { cwd })).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    ['gone.ttf', 'no such file'],
    ['a.yaml', 'not a TrueType'],
    ['cut.ttf', 'damaged'],
    ['.', 'not a file'],
  ])('is refused at its line where it is %s', async (font, cause) => {
    const cwd = tempFolder({
      'a.yaml': `${SIMPLE_BEAM}figure: {font: ${font}}`,
      'cut.ttf': MATH_FONT.subarray(0, 5000),
    });
    const { status, stderr } = await beamfig(['render', 'a.yaml'], { cwd });
    expect(stderr).toMatch(new RegExp(`^a\\.yaml:7:\\d+: cannot use the font ${font}: .*${cause}`));
    expect(status).toBe(2);
  });
});
