import { describe, expect, test } from 'vitest';
import { printedBy } from '../../src/check/printed.js';
import { findRecord, recordChunk, recordedValues, replaceRecord } from '../../src/check/record.js';
import { recordChanges } from '../../src/check/record-changes.js';
import { valueChangeText } from '../../src/check/value-changes.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { readPngChunks, textChunk, writePngChunks } from '../../src/output/png-chunks.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { figureOf, labelsOf } from '../support/figures.js';
import { SPAN } from '../support/reading.js';
import { acceptedBook, beam } from './book.js';

/** As it is after a stay in a golden. */
function recordOf(source: string, ...set: string[]) {
  const solved = solveStructure(readStructure(source, { set }));
  const printed = printedBy(solved, drawStructure(solved));
  return findRecord([recordChunk({ beamFolder: '.', values: recordedValues(solved), printed })])!;
}

const between = (before, after) => recordChanges(before, after).map(valueChangeText);
const changes = (source: string, ...set: string[]) => between(recordOf(source), recordOf(source, ...set));

/** Two simple spans of 5 m. The second sags 5wL⁴/384EI = 40.69/EI, and the first sags most. */
const TWO_SPANS = `length: 10
hinges: [5]
EI: [{to: 5, value: 1000}, {from: 5, value: 2000}]
supports: [{type: pin, at: 0}, {type: roller, at: 5}, {type: roller, at: 10}]
loads: [{type: uniform, value: 5}]
figure: {panels: [deflection]}
`;
/** It sags wL⁴/384EI = 16.2/EI, and no node moves. */
const BUILT_IN = `nodes: {A: [0, 0], B: [6, 0]}
members: [A-B]
EI: 1e4
supports: [{type: fixed, at: A}, {type: fixed, at: B}]
loads: [{type: uniform, on: AB, value: 4.8}]
figure: {panels: [frame, deflection]}
`;
const IN_SYMBOLS = `length: L
supports: [{type: fixed, at: 0}]
loads: [{type: point, at: L, value: P}]
figure: {values: symbolic}
`;
const FRAME_IN_SYMBOLS = `nodes: {A: [0, 0], B: [0, h], C: [L, h]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: P}]
figure: {values: symbolic}
`;
const LOADED = `${SPAN}EI: 9000
loads: [{type: point, at: 2, value: 12}, {type: uniform, value: 3}]
figure: {panels: [beam, shear, moment, deflection], equations: true}
`;
const PORTAL = `nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: [A-B-C-D]
EI: 9000
supports: [{type: fixed, at: A}, {type: pin, at: D}]
loads: [{type: uniform, on: BC, value: 10}, {type: point, at: B, value: 5, direction: right}]
figure: {panels: [frame, moment, deflection]}
`;

describe('a printed value that changes is named', () => {
  test('the sag of a span that does not sag most', () => {
    expect(changes(TWO_SPANS, 'EI.1.value=3000')).toEqual(['deflection at x = 7.5 -0.02035 → -0.01356']);
  });

  test('the sag of a member between its nodes', () => {
    expect(changes(BUILT_IN, 'EI=2e4')).toEqual(['deflection at s = 3 on AB -0.00162 → -0.00081']);
  });

  test.each([IN_SYMBOLS, FRAME_IN_SYMBOLS])('a formula', (source) => {
    const lines = changes(source, 'loads.0.value=2*P');
    expect(lines[0]).toBe('Fy at A P → 2*P');
    expect(lines).toContain(`moment panel: ${source === IN_SYMBOLS ? 'M_min = −PL → M_min = −2PL' : '−PL → −2PL'}`);
  });

  test('the unknown of find', () => {
    // R = 2P·4/6 = 8 at first, and then P·4/6 = 8, so the beam itself is the same.
    const source = `${SPAN}loads: [{type: point, at: 2, value: 2*P}]\nfind: {symbol: P, what: Fy, at: 0, value: 8}`;
    expect(changes(source, 'loads.0.value=P')).toEqual(['P 6 → 12']);
  });

  test('a superposed deflection', () => {
    // PL³/3EI at the tip of a cantilever.
    const source = `length: 3\nEI: 9000\nsupports: [{type: fixed, at: 0}]
loads: [{type: point, at: 3, value: 10}, {type: point, at: 3, value: 4}]
figure: {panels: [{superposition: deflection}]}`;
    expect(changes(source, 'EI=4500')).toEqual(
      expect.arrayContaining(['superposition panel: 10 mm → 20 mm', 'superposition panel: 14 mm → 28 mm']),
    );
  });

  test('a datum that no result depends on', () => {
    const source = `length: 6\nEI: 9000\nsupports: [{type: pin, at: 0}, {type: roller, at: 6, settlement: 5 mm}]`;
    expect(changes(source, 'supports.1.settlement=8 mm')).toEqual(['beam panel: δ = 5 mm ↓ → δ = 8 mm ↓']);
  });

  test('the forces at a section that has moved', () => {
    // M = 8x left of the load.
    const source = `${SPAN}loads: [{type: point, at: 2, value: 12}]\nfigure: {panels: [{section: 1}]}`;
    expect(changes(source, 'figure.panels=[{section: 1.5}]').join('\n')).toMatch(/M = 8 kN·m → .*M = 12 kN·m/);
  });

  test('two values that change places, and one that becomes equal to another', () => {
    const source = `${SPAN}loads: [{type: point, at: 0, value: 3}, {type: point, at: 0, value: 4}]
EI: [{to: 3, value: 1000}, {from: 3, value: 2000}]\nfigure: {panels: [beam]}`;
    expect(changes(source, 'EI.0.value=2000', 'EI.1.value=1000')).toEqual([
      'beam panel: EI = 1000 kN·m² → EI = 2000 kN·m²',
      'beam panel: EI = 2000 kN·m² → EI = 1000 kN·m²',
    ]);
    expect(changes(source, 'EI.1.value=1000').join()).toMatch(/EI = 2000 kN·m².* → none/);
  });
});

describe('a change of drawing changes no value', () => {
  const FOR_ALL = ['width=110', 'digits=2', 'convention=right-hand', 'panels=[moment]', 'show.valueSigns=false'];
  const IN_NUMBERS = ['units={force: N, length: mm}', 'values=fraction', 'values=none', 'values=symbolic'];
  const FOR_BEAMS = ['origin=right', 'marks=[3]', 'areas=true', 'equations=false', 'blank=true', 'decimal=","'];

  test.each([...FOR_ALL, ...IN_NUMBERS, ...FOR_BEAMS])('of a beam: %s', (option) => {
    expect(changes(LOADED, `figure.${option}`)).toEqual([]);
  });

  test.each([...FOR_ALL, ...IN_NUMBERS])('of a frame: %s', (option) => {
    expect(changes(PORTAL, `figure.${option}`)).toEqual([]);
  });

  test.each(FOR_ALL)('of a beam in symbols: %s', (option) => {
    expect(changes(IN_SYMBOLS, `figure.${option}`)).toEqual([]);
  });

  test('nor does the order of the loads, a named point, or the sample number of a symbol', () => {
    expect(changes(LOADED, 'loads=[{type: uniform, value: 3}, {type: point, at: 2, value: 12}]')).toEqual([]);
    expect(changes(LOADED, 'points={P: 5}')).toEqual([]);
    expect(changes(`${IN_SYMBOLS}let: {L: 4, P: 10}`, 'let.P=15')).toEqual([]);
  });
});

describe('after an upgrade', () => {
  const now = recordOf(LOADED);
  const withPanel = (name: string, change) => ({
    ...now,
    printed: { ...now.printed, panels: { ...now.printed.panels, [name]: change(now.printed.panels[name]) } },
  });

  test.each([
    ['in another order', (values) => values.toReversed()],
    ['twice', (values) => [...values, ...values]],
    ['fewer of them', (values) => values.slice(1)],
    ['more of them', (values) => [...values, { text: '7', value: 7, isResult: true }]],
    ['with other digits', (values) => values.map((one) => ({ ...one, text: `${one.text}0` }))],
  ])('values that were printed %s are unchanged', (_, change) => {
    expect(between(withPanel('shear', change), now)).toEqual([]);
  });

  test('a corrected result is named', () => {
    // R = 12·4/6 + 3·6/2.
    const wrong = (values) => values.map((one) => (one.text === '17' ? { ...one, text: '71', value: 71 } : one));
    expect(between(withPanel('shear', wrong), now)).toEqual(['shear panel: 71 → 17']);
  });

  test('printed values that make no sense are left out of the record', () => {
    const spoilt = JSON.stringify({ golden: 1, ...withPanel('shear', () => [{ text: 5 }]) });
    expect(findRecord([textChunk('beamfig', spoilt)])).toEqual({ beamFolder: '.', values: now.values });
  });
});

test.each([
  `${LOADED.replace(/figure.*/, '')}section: {shape: rectangle, b: 0.1, h: 0.3}
influence: [{what: V, at: 3}]\nmoving: {axles: [30, 20], spacing: [2]}
figure: {equations: true, areas: true, panels: [beam, free-body, load, shear, slope, deflection, superposition, funicular,
  {section: 1}, {section: x}, {stress: 1}, influence, moment-envelope]}`,
  `${IN_SYMBOLS.replace(/figure.*/, '')}figure: {values: symbolic, equations: true, panels: [beam, moment, deflection]}`,
  PORTAL.replace('moment,', 'free-body, axial, shear, moment,').replace(
    'A-B-C-D',
    'A-B, {from: B, to: C, EI: 18000}, C-D',
  ),
])('every digit of every panel belongs to a value, unless it is a subscript', (source) => {
  const rests = labelsOf(figureOf(source)).map(({ content: { text, values } }) =>
    values.reduce((rest, value) => rest.replace(value.text, ''), text),
  );
  expect(rests.filter((rest) => /(?<!_)\d/.test(rest))).toEqual([]);
});

describe('the command', () => {
  test('fails for a changed value whatever the tolerance', async () => {
    const book = await acceptedBook({ 'beams/a.yaml': TWO_SPANS });
    const { status, stdout } = await book.check('beams', '--set', 'EI.1.value=3000', '--tolerance', '100%');
    expect(status).toBe(1);
    expect(stdout).toContain('deflection at x = 7.5');
  });

  test('--update-drawing accepts new drawings, and nothing else', async () => {
    const hidden = (load: number) => `${beam(load)}figure: {values: none}`;
    const files = { drawing: beam(12), value: beam(12), gone: beam(12), hidden: hidden(12) };
    const book = await acceptedBook(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`beams/${name}.yaml`, text])),
    );
    book.write({
      'beams/drawing.yaml': `${beam(12)}figure: {fill: tint}`,
      'beams/value.yaml': beam(15),
      'beams/hidden.yaml': hidden(24),
      'beams/new.yaml': beam(12),
    });
    book.remove('beams/gone.yaml');
    expect((await book.check('beams')).stderr).toContain('--update-drawing');

    const { 'drawing.png': drawing, ...others } = book.stamps();
    const { status, stdout } = await book.check('beams', '--update-drawing');
    expect(status).toBe(1);
    expect(stdout).toContain('5 figures: 1 passed, 1 updated, 1 changed, 1 new, 1 stale');
    expect(book.stamps()).toEqual({ ...others, 'drawing.png': expect.not.stringMatching(drawing) });
    expect((await book.check('beams/drawing.yaml')).status).toBe(0);
    expect((await book.check('beams', '--update-drawing', '--update')).status).toBe(2);
  });

  test('--update-drawing gives a full record to the golden of an earlier release', async () => {
    const book = await acceptedBook({ 'beams/a.yaml': TWO_SPANS });
    const chunks = readPngChunks(book.read('golden/a.png'))!;
    const { printed: _, ...earlier } = findRecord(chunks)!;
    book.write({ 'golden/a.png': writePngChunks(replaceRecord(chunks, earlier)) });
    const stiffer = () => book.check('beams', '--set', 'EI.1.value=3000');
    expect((await stiffer()).stdout).toContain('holds only the main results');
    expect((await book.check('beams', '--update-drawing')).stdout).toContain('refreshed');
    expect((await stiffer()).stdout).toContain('deflection at x = 7.5');
  });
});
