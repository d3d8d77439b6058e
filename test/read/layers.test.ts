import { describe, expect, it } from 'vitest';
import { readBeam } from '../../src/read/read-beam.js';
import { readConfig } from '../../src/read/read-config.js';
import { meaning, refusal, SPAN } from '../support/reading.js';

const name = 'book/beamfig.config.yaml';
const config = (source) => ({ name, source });
const BEAM = `${SPAN}let: {P: 10}\nloads: [{type: point, at: 2, value: P}]\n`;

describe('the config', () => {
  it('gives defaults key by key, under the file, which is under --set', () => {
    const book = config(`units: {length: ft, force: kip}
Figure: {theme: dark, fill: tint, origin: right, symbols: {shear: Q, axial: T}, panels: [beam, shear]}`);
    const file = `${SPAN}units: {force: lb}\nfigure: {theme: color, fill: none, symbols: {axial: S}, panels: [moment]}`;
    expect(meaning(file, { config: book, set: ['figure.fill=hatch'] })).toMatchObject({
      beam: { units: { length: 'ft', force: 'lb' } },
      figure: {
        origin: 'right',
        theme: 'color',
        fill: 'hatch',
        symbols: { shear: 'Q', moment: 'M', axial: 'S' },
        panels: ['moment'],
      },
    });
  });

  it('may be empty', () => expect(meaning(BEAM, { config: config('# later') })).toEqual(meaning(BEAM)));

  it.each([
    ['a syntax error', 'figure: {theme: dark', 1, 9],
    ['an unknown key', 'units: {}\nfigur: {}', 2, 1],
    ["a beam's key", 'length: 6', 1, 1],
    ['a wrong word that the file overrides', 'figure:\n  theme: neon', 2, 10],
    ['a wrong quantity', 'figure: {width: 5 kN}', 1, 17],
    ['a section off this beam', 'figure: {panels: [{section: 7}]}', 1, 29],
  ])('is named for %s', (_, source, line, column) => {
    expect(refusal(`${BEAM}figure: {theme: dark}`, { config: config(source) })).toMatchObject([
      { file: name, line, column, sourceLine: source.split('\n')[line - 1] },
    ]);
  });

  it("has its errors listed with the file's", () => {
    const errors = refusal('length: 0', { name: 'a.yaml', config: config('figure: {fill: dots}') });
    expect(errors.map(({ file }) => file)).toEqual([name, 'a.yaml']);
  });

  it('is what a font that it names is relative to', () => {
    const { figure } = readBeam(BEAM, { config: config('figure: {font: a.ttf}') });
    expect(figure.font).toEqual({ path: 'a.ttf', relativeTo: name });
  });

  it('gives the title of the gallery', () => {
    const book = config('gallery: {title: Beams}');
    expect(readConfig(book).gallery).toEqual({ title: 'Beams' });
    expect(readConfig(book, ['gallery.title=Part 2: frames']).gallery).toEqual({ title: 'Part 2: frames' });
  });
});

describe('--set', () => {
  it.each([
    ['figure.convention=sagging-up', { figure: { convention: 'sagging-up' } }],
    ['Figure.font-size = 9', { figure: { fontSize: 9 } }],
    ['figure.decimal=,', { figure: { decimal: ',' } }],
    ['figure.panels=beam,shear', { figure: { panels: ['beam', 'shear'] } }],
    ['figure.panels=[beam, {section: 2}]', { figure: { panels: ['beam', { name: 'section', at: { value: '2' } }] } }],
    ['figure={blank: yes}', { figure: { blank: true } }],
    ['title=[Draft] a=b: #1', { title: '[Draft] a=b: #1' }],
    ['let.P=2500 N', { beam: { loads: [{ value: '5/2' }] } }],
    ['loads.0.at=3,5', { beam: { loads: [{ at: '7/2', value: '10' }] } }],
    ['supports[1].type=clamped', { beam: { supports: [{ type: 'pin' }, { type: 'fixed', at: '6' }] } }],
    ['loads=[]', { beam: { loads: [] } }],
  ])('%s', (setting, expected) => expect(meaning(BEAM, { set: [setting] })).toMatchObject(expected));

  it('lets the last of two win', () => {
    expect(readBeam(BEAM, { set: ['figure.digits=2', 'figure.digits=3'] }).figure.digits).toBe(3);
  });

  it('changes one use of an anchor, not the others', () => {
    const text = `${SPAN}loads: [&p {type: point, at: 2, value: 1}, *p]`;
    expect(meaning(text, { set: ['loads.1.at=4'] }).beam.loads).toMatchObject([{ at: '2' }, { at: '4' }]);
  });

  it.each([
    ['figure.theme', 1, 'takes key=value'],
    ['figure.them=dark', 8, 'unknown key "them"'],
    ['figure.theme=neon', 14, 'not a choice'],
    ['loads.1.at=2', 7, 'the list has no item 1'],
    ['loads.0.at=9', 12, 'off the beam'],
  ])('is named for the fault in %s', (setting, column, cause) => {
    expect(refusal(BEAM, { set: ['title=a', setting] })).toMatchObject([
      { file: '--set', line: 2, column, sourceLine: setting, message: expect.stringContaining(cause) },
    ]);
  });

  it('warns of a name that the beam does not use', () => {
    expect(readBeam(BEAM, { set: ['let.q=5'] }).warnings).toMatchObject([
      { file: '--set', message: expect.stringContaining('changes nothing') },
    ]);
  });

  it('refuses a name that the beam has in another letter case', () => {
    expect(refusal(BEAM, { set: ['let.p=5'] })).toMatchObject([
      { file: '--set', hint: expect.stringContaining('did you mean P?') },
    ]);
  });
});
