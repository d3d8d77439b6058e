import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readBeam } from '../../src/read/read-beam.js';
import { meaning, refusal } from '../support/reading.js';
import { CLEAN, FORMS } from './forms.js';

const BOM = '\ufeff';
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const windows1252 = (text) => Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');

function expectSameAsClean(source) {
  expect(meaning(source)).toEqual(meaning(CLEAN));
  expect(readBeam(source).warnings).toEqual([]);
}

it('reads the clean file as it is written', () => {
  expect(meaning(CLEAN)).toMatchObject({
    title: 'Façade – 5 €',
    beam: {
      units: { length: 'm', force: 'kN' },
      length: '8',
      stiffness: [{ from: '0', to: '8', value: '16000' }],
      supports: [
        { type: 'fixed', at: '0' },
        { type: 'pin', at: '8' },
      ],
      loads: [
        { type: 'point', at: '5/2', value: '-12', angle: '30', arm: { x: '0', y: '1' } },
        { type: 'distributed', from: '0', to: '4' },
        { type: 'distributed', from: '4', to: '8' },
        { type: 'moment', at: '5', value: '20', direction: 'cw' },
        { type: 'moment', at: '6', value: '1500', direction: 'ccw' },
        { type: 'distributed', from: '0', to: '8', coefficients: ['0', '1/4'] },
      ],
    },
    figure: { convention: 'sagging-up', fontSize: 9, reactions: false, panels: ['free-body', 'shear'], theme: 'color' },
  });
});

describe('gives the same beam as the clean file for', () => {
  it.each(FORMS)('%s', (_, text) => expectSameAsClean(text));

  it.each([
    ['UTF-8', Buffer.from(CLEAN)],
    ['UTF-8 with a byte-order mark', Buffer.from(BOM + CLEAN)],
    ['a string with a byte-order mark', BOM + CLEAN],
    ['UTF-16LE', Buffer.from(BOM + CLEAN, 'utf16le')],
    ['UTF-16BE', utf16be(BOM + CLEAN)],
    ['UTF-16LE with no mark', Buffer.from(CLEAN, 'utf16le')],
    ['UTF-16BE with no mark', utf16be(CLEAN)],
    ['CR LF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['CR CR LF', CLEAN.replaceAll('\n', '\r\r\n')],
    ['mixed line ends', CLEAN.replace('\n', '\r\n').replace('8\n', '8\r')],
    ['no final line end', CLEAN.trimEnd()],
    ['no-break spaces throughout', CLEAN.replaceAll(' ', '\u00a0')],
    ['zero-width spaces', CLEAN.replace('2.5', '\u200b2.5')],
    ['a %YAML header with no --- under it', `%YAML 1.1\n${CLEAN}`],
    ['JSON', JSON.stringify(parse(CLEAN))],
    ['JSON indented with tabs', JSON.stringify(parse(CLEAN), null, '\t')],
  ])('%s', (_, source) => expectSameAsClean(source));
});

describe('a file that is not Unicode', () => {
  it('is read as Windows-1252, with a warning at the first guess', () => {
    const bytes = windows1252(CLEAN);
    expect(meaning(bytes)).toEqual(meaning(CLEAN));
    expect(readBeam(bytes).warnings).toMatchObject([
      { line: 1, column: 10, message: expect.stringContaining('Windows-1252'), hint: 'save the file as UTF-8' },
    ]);
  });

  it('keeps its UTF-8 where only a pasted character is not', () => {
    const file = readBeam(Buffer.concat([Buffer.from(`${CLEAN}description: `), windows1252('30°')]));
    expect(file).toMatchObject({ title: 'Façade – 5 €', description: '30°', warnings: [{ line: 20, column: 16 }] });
  });

  it('stays Windows-1252 where two of its characters happen to spell one of UTF-8', () => {
    const bytes = Buffer.from('length: 6\ntitle: \x84Ma\xdf\x93 f\xfcr Tr\xe4ger', 'latin1');
    expect(readBeam(bytes).title).toBe('„Maß“ für Träger');
  });

  it('is not one that only holds the mark for an unreadable character', () => {
    expectSameAsClean(Buffer.from(`${CLEAN}# \ufffd`));
  });

  it('may be indented with no-break spaces', () => {
    expect(meaning(windows1252(CLEAN.replaceAll(' ', '\xa0')))).toEqual(meaning(CLEAN));
  });

  it('is refused where it is in another alphabet', () => {
    const balkaInWindows1251 = '\xc1\xe0\xeb\xea\xe0';
    expect(refusal(Buffer.from(`length: 6\ntitle: ${balkaInWindows1251}`, 'latin1'))).toMatchObject([
      { line: 2, column: 8, message: expect.stringContaining('not UTF-8'), hint: 'save the file as UTF-8' },
    ]);
  });

  it('is refused where it claims to be UTF-8', () => {
    expect(refusal(Buffer.concat([Buffer.from(`${BOM}length: 6\n`), windows1252('title: é!')]))).toMatchObject([
      { line: 2, column: 8, message: expect.stringContaining('marked as UTF-8') },
    ]);
  });

  it('is refused where it is no text at all', () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
    expect(refusal(png)).toMatchObject([{ message: expect.stringContaining('not a text file') }]);
  });
});

it('counts lines alike whatever ends them', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    expect(refusal(['title: a', '', 'length: -1', ''].join(end))).toMatchObject([
      { line: 3, column: 9, sourceLine: 'length: -1' },
    ]);
  }
});

it('keeps text as it is written, whatever YAML would make of it', () => {
  const file = readBeam('%YAML 1.1\n---\ntitle: 4.10\ntags: [no, 007, 2024-01-05, 1:30, no]\nlength: 010');
  expect(file).toMatchObject({ title: '4.10', tags: ['no', '007', '2024-01-05', '1:30'] });
  expect(file.beam.length.equals(10)).toBe(true);
});
