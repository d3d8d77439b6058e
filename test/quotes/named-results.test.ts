import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { namedResults } from '../../src/quotes/named-results.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { plainText } from '../../src/typeset/rich-text.js';
import { beamfig, listFiles, tempFolder } from '../support/cli.js';
import { BRIDGE, example, FILES, OVERHANG, PORTAL } from './manual.js';

const resultsOf = (source: string, ...set: string[]) => namedResults(solveStructure(readStructure(source, { set })));
const CANTILEVER = 'length: 2\nEI: 1000\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 2, value: 3}]';
const SYMBOLIC = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]\nloads: [{type: uniform, value: w}]';

describe('named results', () => {
  // The overhang has R_A = 210 × 1.5 / 5, and M max = R_A² / 2w. The cantilever sags by PL³/3EI.
  it.each([
    [
      OVERHANG,
      [],
      { 'Fy.A': '63 kN', 'M.max': '66.15 kN·m', 'M.max.at': '2.1 m', 'V.B.left': '−87 kN', 'let.w': '30 kN/m' },
    ],
    [OVERHANG, [], { 'M.B.size': '60 kN·m', contraflexure: '4.2 m', 'slope.B': '56.25 kN·m²/EI' }],
    [OVERHANG, ['figure.convention=right-hand'], { 'V.B.left': '87 kN', 'V.max': '87 kN', 'Fy.A': '63 kN' }],
    [OVERHANG, ['figure.origin=right', 'figure.decimal=comma', 'figure.values=none'], { 'M.max.at': '4,9 m' }],
    [OVERHANG, ['figure.units.force=N'], { 'Fy.B': '147000 N', 'let.w': '30000 N/m' }],
    [CANTILEVER, [], { 'deflection.min': '−8 mm', 'deflection.B.size': '8 mm', 'Mz.A': '6 kN·m' }],
    [SYMBOLIC, ['figure.values=symbolic'], { 'M.max': 'wL²/8', 'M.max.at': 'L/2' }],
    [PORTAL, [], { 'Fx.A': '11.25 kN', 'N.AB': '−30 kN', 'M.BC.B': '−45 kN·m', 'length.CD': '3 m' }],
    [`${PORTAL}\nfigure: {notes: [{at: BC, text: splice}]}`, [], { 'Fx.A': '11.25 kN' }],
    // A load of 1 kN at the tip gives L³/3EI and L²/2EI.
    [
      `${CANTILEVER}\ninfluence: [{what: deflection, at: 2}, {what: slope, at: 2}]`,
      ['figure.values=none'],
      { 'influence.deflection.B.min': '−2.667 mm/kN', 'influence.slope.B.min': '−2 mrad/kN' },
    ],
    [BRIDGE, [], { 'influence.M.B.max': '2.4 m', 'influence.V.B.B.right': '0.6', 'moving.M.B.max': '240 kN·m' }],
    [BRIDGE, [], { 'moving.M.max': '250 kN·m', 'moving.M.max.at': '5 m' }],
  ])('are written as the figure has them (%#)', (source, set, expected) => {
    const results = resultsOf(source, ...set);
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, plainText(results.get(name))]))).toEqual(
      expected,
    );
  });

  it('have no one value at a jump, along a member where it varies, or under a name with two meanings', () => {
    expect(resultsOf(OVERHANG).get('V.B')).toBeUndefined();
    expect(resultsOf(OVERHANG).hintFor('V.B')).toBe('write V.B.left or V.B.right');
    expect(resultsOf(PORTAL).get('M.AB.size')).toBeUndefined();
    expect(
      resultsOf(OVERHANG.replace('at: 0', 'at: 0, name: a b').replace('at: 5', 'at: 5, name: a-b')).get('Fy.a-b'),
    ).toBeUndefined();
  });
});

describe('solve', () => {
  const rowsOf = async (input: string) =>
    (await beamfig(['solve', '-', '--format', 'csv'], { input })).stdout.trimEnd().split('\r\n');

  it('writes the CSV of the manual, with M = 63x − 15x² in the span', async () => {
    const rows = await rowsOf(OVERHANG);
    expect(rows).toEqual(expect.arrayContaining(example('CSV', 'csv').trimEnd().split('\n')));
    const span = rows.map((row) => row.split(',').map(Number)).filter(([x]) => x <= 5);
    expect(span.length).toBeGreaterThan(50);
    for (const [x, , , M] of span) expect(M).toBeCloseTo(63 * x - 15 * x * x, 8);
  });

  it('writes the members of a frame, influence lines and envelopes as CSV', async () => {
    expect((await rowsOf(PORTAL)).some((row) => row.startsWith('BC,0,0,4,-11.25,30,-45,'))).toBe(true);
    expect((await rowsOf(BRIDGE)).filter((row) => row.startsWith('4,'))).toEqual([
      '4,0,0,0,0,0,2.4,-0.4,60,-40,240,0,B,left',
      '4,0,0,0,0,0,2.4,0.6,60,-40,240,0,B,right',
    ]);
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['@SUM(1)', "'@SUM(1)"],
    ['a;-1,"', `"a;'-1,"""`],
  ])('keeps the name %s as text in CSV', async (name, cell) => {
    const rows = await rowsOf(CANTILEVER.replace('at: 0', `at: 0, name: ${JSON.stringify(name)}`));
    expect(rows[1].endsWith(`,${cell},`), rows[1]).toBe(true);
  });

  it.each([
    [['overhang.yaml', 'bad.yaml', '-o', 'old.tex'], /bad\.yaml:1:/],
    [['overhang.yaml', 'more/overhang.yaml', '-o', 'old.tex'], /would both be called overhang/],
    [['overhang.yaml', 'portal.yaml', '-o', 'a.csv'], /holds one beam or frame/],
    [['overhang.yaml', '--exact', '-o', 'a.csv'], /cannot go with --exact/],
    [['overhang.yaml', '-o', 'a.txt'], /-o writes a \.tex/],
    [['overhang.yaml', '--format', 'csv', '-o', 'overhang.yaml'], /would overwrite the input/],
  ])('refuses %j, and writes nothing', async (args, message) => {
    const files = { ...FILES, 'bad.yaml': 'length: x', 'more/overhang.yaml': OVERHANG, 'old.tex': 'old' };
    const cwd = tempFolder(files);
    expect((await beamfig(['solve', ...args], { cwd })).stderr).toMatch(message);
    expect(listFiles(cwd)).toHaveLength(Object.keys(files).length);
    expect(readFileSync(join(cwd, 'old.tex'), 'utf8')).toBe('old');
  });
});
