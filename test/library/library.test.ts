import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { beamfig, ROOT, SIMPLE_BEAM } from '../support/cli.js';

const { BeamError, compare, draw, rasterise, read, readFont, solve, toPdf } = library;

const MATH_FONT = readFileSync(join(ROOT, 'dist/fonts/math.ttf'));
const THIRDS = SIMPLE_BEAM.replace('value: 12', 'value: 10');

function diagnosticsOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(BeamError);
    return (error as library.BeamError).diagnostics;
  }
  throw new Error('nothing was thrown');
}

describe('the library', () => {
  it('exports no more than it documents', () => {
    expect(Object.keys(library).sort().join(' ')).toBe(
      'BeamError compare draw explain isFrame rasterise read readFont solve toPdf',
    );
  });

  it('solves in numbers, fractions and symbols', () => {
    const beam = read(THIRDS);
    expect(solve(beam).reactions.map(({ Fy }) => Fy)).toEqual([20 / 3, 10 / 3]);
    expect(solve(beam, { exact: true }).extremes.M.max).toEqual({ at: '2', value: '40/3' });
    const cantilever = read(
      '{let: {L: 2, P: 3}, length: L, supports: [{type: fixed, at: 0}], loads: [{type: point, at: L, value: P}]}',
    );
    expect(solve(cantilever, { symbolic: true }).reactions[0]!.Fy).toBe('P');
  });

  it('layers the config, the file and the settings', () => {
    const config = { name: 'book.yaml', source: 'figure: {width: 80 mm}' };
    const own = `${SIMPLE_BEAM}figure: {width: 90 mm}`;
    expect(draw(read(SIMPLE_BEAM, { config })).width).toBe(80);
    expect(draw(read(own, { config })).width).toBe(90);
    expect(draw(read(own, { config, set: ['figure.width=100 mm'] })).width).toBe(100);
  });

  it('gives the bytes that the command gives', async () => {
    const command = async (format: string) =>
      (await beamfig(['render', '-', '--format', format], { input: SIMPLE_BEAM })).bytes;
    const figure = draw(read(Buffer.from(SIMPLE_BEAM)));
    expect(figure.svg).toBe((await command('svg')).toString());
    expect((await command('png')).equals(rasterise(figure))).toBe(true);
    expect(Buffer.from(await toPdf(figure)).toString('latin1', 0, 5)).toBe('%PDF-');
  });

  it('explains a beam as the command does', async () => {
    const beam = read(SIMPLE_BEAM);
    const command = async (...flags: string[]) =>
      (await beamfig(['explain', '-', ...flags], { input: SIMPLE_BEAM })).bytes.toString();
    expect(library.explain(beam, { format: 'html' })).toBe(await command('--format', 'html'));
    expect(library.explain(beam, { figures: false })).toBe(await command('--no-figures'));
    expect(diagnosticsOf(() => library.explain(beam, { method: 'force' }))[0].message).toMatch(/does not apply/);
    expect(() => library.explain(beam, { method: 'guess' as never })).toThrow(RangeError);
    expect(() => library.explain(beam, { format: 'doc' as never })).toThrow(RangeError);
  });

  it('compares images', () => {
    const png = (source: string, dpi = 72) => rasterise(draw(read(source)), { dpi });
    const simple = png(SIMPLE_BEAM);
    expect(compare(simple, png(SIMPLE_BEAM))).toEqual({ outcome: 'same' });
    expect(compare(simple, png(`${SIMPLE_BEAM}figure: {fill: none}`)).outcome).toBe('pixels');
    expect(compare(simple, png(SIMPLE_BEAM, 73))).toEqual({ outcome: 'size' });
    expect(compare(simple, simple.subarray(0, 100))).toEqual({ outcome: 'damaged' });
  });

  it('throws diagnostics from every stage', () => {
    expect(diagnosticsOf(() => read('length: 5\nlods: []', { name: 'a.yaml' }))).toMatchObject([
      { file: 'a.yaml', line: 2, column: 1, severity: 'error' },
    ]);
    const falling = read('length: 5\nloads: [{type: uniform, value: 1}]');
    expect(diagnosticsOf(() => solve(falling))).toHaveLength(1);
    expect(diagnosticsOf(() => rasterise(draw(read(SIMPLE_BEAM)), { dpi: 1e5 }))[0]!.message).toContain('limit');
  });

  it('says what it wanted when given something else', () => {
    expect(() => draw(SIMPLE_BEAM as never)).toThrow('Expected a beam from read()');
    expect(() => rasterise(read(SIMPLE_BEAM) as never)).toThrow('Expected a figure from draw()');
    expect(() => read({ length: 5 } as never)).toThrow('Expected the text or the bytes of a beam file');
  });
});

describe('a font in the library', () => {
  const beam = read(`${SIMPLE_BEAM.replace('value: 12', 'value: 12, label: "⨂"')}figure: {font: my.ttf}`);

  it('must be supplied where the file names one', async () => {
    expect(diagnosticsOf(() => draw(beam))).toMatchObject([{ line: 7, message: 'the font my.ttf was not supplied' }]);
    expect(draw(beam, { font: await readFont(MATH_FONT) }).svg).toContain('aria-label="⨂"');
  });

  it('is refused at its line where the damage lies beyond its first glyphs', async () => {
    // The table of where each outline starts has the digits early and this sign late. Its later part now points nowhere.
    const entry = MATH_FONT.indexOf('loca');
    const [start, length] = [MATH_FONT.readUInt32BE(entry + 8), MATH_FONT.readUInt32BE(entry + 12)];
    const nowhere = Buffer.from([0x7f, 0, 0, 1, 0x7f, 0, 0, 2]);
    const font = await readFont(
      Buffer.from(MATH_FONT).fill(nowhere, start + 4 * Math.round(length / 16), start + length),
    );
    expect(diagnosticsOf(() => draw(beam, { font }))).toMatchObject([
      { line: 7, message: expect.stringContaining('damaged') },
    ]);
  });
});

it('refuses to explain moving loads in symbols', () => {
  const file = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\nmoving: {axles: 10}';
  expect(() => library.explain(library.read(file), { symbolic: true })).toThrow('moving loads have no formulas');
});
