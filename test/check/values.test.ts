import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { findRecord, recordChunk } from '../../src/check/record.js';
import { valueChanges, valueChangeText } from '../../src/check/value-changes.js';
import { principalValues } from '../../src/check/values.js';
import { textChunk } from '../../src/output/png-chunks.js';
import { readBeam } from '../../src/read/read-beam.js';
import { solveBeam } from '../../src/solve/solve-beam.js';
import { SIMPLE_BEAM } from '../support/cli.js';

const valuesOf = (source) => principalValues(solveBeam(readBeam(source)));
const changes = (before, after) => valueChanges(valuesOf(before), valuesOf(after)).map(valueChangeText);

/** The record of `SIMPLE_BEAM` in version 1. Users keep such text for ever, so this must never need changing. */
const STORED = `{"golden":1,"beamFolder":"../beams","values":{"units":{"length":"m","force":"kN"},"length":6,
"reactions":[{"name":"A","at":0,"Fx":0,"Fy":8,"Mz":0},{"name":"C","at":6,"Fx":0,"Fy":4,"Mz":0}],
"extremes":{"N":{"max":{"at":0,"value":0},"min":{"at":0,"value":0}},
"V":{"max":{"at":0,"value":8},"min":{"at":2,"value":-4}},"M":{"max":{"at":2,"value":16},"min":{"at":0,"value":0}}},
"zeroShear":[],"contraflexure":[],"intervals":[{"from":0,"to":2,"N":[0,0],"V":[8,8],"M":[0,16]},
{"from":2,"to":6,"N":[0,0],"V":[-4,-4],"M":[16,0]}]}}`.replaceAll('\n', '');

describe('the record in a golden', () => {
  const record = { beamFolder: '../beams', values: valuesOf(SIMPLE_BEAM) };
  const chunk = (type, ...parts) => ({ type, data: Buffer.concat(parts.map((part) => Buffer.from(part))) });

  test('is written in the stored form', () => {
    expect(recordChunk(record)).toEqual(chunk('iTXt', 'beamfig\0\0\0\0\0', STORED));
  });

  test.each([
    ['iTXt', chunk('iTXt', 'beamfig\0\0\0\0\0', STORED)],
    ['compressed iTXt with a language', chunk('iTXt', 'beamfig\0\x01\0en\0name\0', deflateSync(STORED))],
    ['tEXt', chunk('tEXt', 'beamfig\0', STORED)],
    ['zTXt', chunk('zTXt', 'beamfig\0\0', deflateSync(STORED))],
  ])('is read from %s', (_, stored) => {
    expect(findRecord([textChunk('beamfig notes', 'other'), stored])).toEqual(record);
  });

  test('keeps any folder name through a Latin-1 chunk', () => {
    const json = recordChunk({ beamFolder: '../балки 𝑥' }).data.subarray('beamfig'.length + 5);
    expect(findRecord([chunk('tEXt', 'beamfig\0', json)])).toEqual({ beamFolder: '../балки 𝑥' });
  });

  test.each(['', 'null', '[]', '{', '{"golden":1}', STORED.replace('"golden":1', '"golden":2')])(
    'is no record when it reads %.30s',
    (text) => expect(findRecord([textChunk('beamfig', text)])).toBeUndefined(),
  );

  test('ignores keys that it does not know, and values that make no sense', () => {
    expect(findRecord([textChunk('beamfig', STORED.replace('{', '{"later":true,'))])).toEqual(record);
    for (const spoilt of ['"Fy":"8"', '"Fy":1e999', '"Fy":null']) {
      expect(findRecord([textChunk('beamfig', STORED.replace('"Fy":8', spoilt))])).toEqual({ beamFolder: '../beams' });
    }
  });
});

describe('value changes', () => {
  test('a heavier load: the extremes first, then the reactions', () => {
    expect(changes(SIMPLE_BEAM, SIMPLE_BEAM.replace('12', '15'))).toEqual([
      'M max 16 → 20',
      'V max 8 → 10',
      'V min -4 → -5',
      'Fy at A 8 → 10',
      'Fy at C 4 → 5',
    ]);
  });

  test('a mirrored load moves the maximum without changing it', () => {
    const lines = changes(SIMPLE_BEAM, SIMPLE_BEAM.replace('at: 2', 'at: 4'));
    expect(lines).toContain('M max at x 2 → 4');
    expect(lines.filter((line) => /^M max \d/.test(line))).toEqual([]);
  });

  test('a small change gets the digits that show it', () => {
    expect(changes(SIMPLE_BEAM, SIMPLE_BEAM.replace('12', '12.00003'))[0]).toBe('M max 16 → 16.00004');
  });

  test('a convention or a named point changes no value', () => {
    expect(changes(SIMPLE_BEAM, `${SIMPLE_BEAM}points: {P: 5}\nfigure: {convention: right-hand}`)).toEqual([]);
  });

  test('other units and another support are named', () => {
    expect(changes(SIMPLE_BEAM, `${SIMPLE_BEAM}units: {force: N}`)).toEqual(['units kN and m → N and m']);
    const propped = SIMPLE_BEAM.replace('loads:', '  - {type: roller, at: 4}\nloads:');
    expect(changes(SIMPLE_BEAM, propped)).toContain('supports at x 0, 6 → 0, 4, 6');
  });

  test('a change that leaves the reactions and extremes alone is still a change', () => {
    const couples = (value) => `${SIMPLE_BEAM}  - {type: moment, at: 4, value: ${value}, direction: cw}
  - {type: moment, at: 5, value: ${value}, direction: ccw}`;
    expect(changes(couples(1), couples(2))).toEqual(['M(4+) 9 → 10', 'M(5-) 5 → 6']);
  });

  test('deflections count only where they are drawn', () => {
    // PL³/3EI at the tip.
    const beam = (stiffness, panels) => `{length: 3, EI: ${stiffness}, supports: [{type: fixed, at: 0}],
      loads: [{type: point, at: 3, value: 10}], figure: {panels: [${panels}]}}`;
    expect(changes(beam(9000, 'beam'), beam(4500, 'beam'))).toEqual([]);
    expect(changes(beam(9000, 'deflection'), beam(4500, 'deflection'))).toEqual(['deflection min -0.01 → -0.02']);
  });
});
