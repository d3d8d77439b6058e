import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import opentype from 'opentype.js';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { beamfig, ROOT, SIMPLE_BEAM, tempFolder } from '../support/cli.js';
import { run } from './run.js';

const installed = (path: string) => readFileSync(join(ROOT, 'node_modules', path));
const TTF = installed('@expo-google-fonts/stix-two-text/400Regular/STIXTwoText_400Regular.ttf');
const WEB = '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal';

/** A collection of one font: a header of 16 bytes, and then the font with its tables' offsets moved by as much. */
function collection() {
  const font = Buffer.from(TTF);
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    font.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + 16, 20 + 16 * table);
  }
  return Buffer.concat([Buffer.from('ttcf'), Buffer.from([0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 16]), font]);
}

/** opentype.js writes its fonts with CFF outlines. */
function withCffOutlines() {
  const source = opentype.parse(new Uint8Array(TTF).buffer);
  const glyphs = [...'0123456789.=kNmABCMRVax'].map((character) => {
    const { name, advanceWidth, path } = source.charToGlyph(character);
    return new opentype.Glyph({ name, advanceWidth, path, unicode: character.codePointAt(0) });
  });
  const notdef = new opentype.Glyph({ name: '.notdef', advanceWidth: 500, path: new opentype.Path() });
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  const font = new opentype.Font({ familyName: 'Test', styleName: 'Regular', ...metrics, glyphs: [notdef, ...glyphs] });
  return Buffer.from(font.toArrayBuffer());
}

it.each([
  ['TrueType', () => TTF, true],
  ['OpenType with CFF outlines', withCffOutlines, true],
  ['WOFF', () => installed(`${WEB}.woff`), true],
  ['WOFF2', () => installed(`${WEB}.woff2`), false],
  [
    'variable WOFF2',
    () => installed('@fontsource-variable/stix-two-text/files/stix-two-text-latin-wght-normal.woff2'),
    false,
  ],
  ['a TrueType collection', collection, false],
])('a PDF with real text in %s shows the same labels as one with outlines', async (_, font, isEmbedded) => {
  const cwd = tempFolder({ 'a.yaml': `${SIMPLE_BEAM}figure: {font: my.font}`, 'my.font': font() });
  const darkPixels = async (text: string) => {
    const rendered = await beamfig(['render', 'a.yaml', '-o', `${text}.pdf`, '--set', `figure.text=${text}`], { cwd });
    expect(rendered.status).toBe(0);
    run(cwd, 'pdftoppm', '-png', '-r', '200', '-singlefile', `${text}.pdf`, text);
    const { data } = PNG.sync.read(readFileSync(join(cwd, `${text}.png`)));
    return data.filter((value, index) => index % 4 === 0 && value < 128).length;
  };
  // The labels are about a fifth of all the ink.
  expect(Math.abs((await darkPixels('text')) / (await darkPixels('paths')) - 1)).toBeLessThan(0.04);
  expect(run(cwd, 'pdftotext', 'text.pdf', '-').includes('kN')).toBe(isEmbedded);
});
