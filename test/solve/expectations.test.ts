import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../../src/results/expectations.js';
import { expectError, solved } from '../support/reading.js';

/** A propped cantilever with wL = 24 kN: reactions of 15 and 9 kN, M from −24 to 13.5 kN·m at 5 m, and zero at 2 m. */
const PROPPED = `length: 8
supports: [{type: fixed, at: 0}, {type: roller, at: 8, name: B}]
loads: [{type: uniform, value: 3}]
`;
const expecting = (answer, beam = PROPPED) => `${beam}expect: [{${answer}}]`;
const misses = (answer, beam?) => checkExpectations(solved(expecting(answer, beam)));

describe('an expected answer', () => {
  it.each([
    'what: Fy, at: B, value: 9',
    'what: Fx, at: 0, value: 0',
    'what: Mz, at: 0, value: 24',
    'what: M, at: 0, value: -24',
    'what: m, at: Max, value: 13.50',
    'what: V, at: min, value: -9000 N',
    'what: zeroShear, value: 5',
    'what: contraflexure, value: 8/4',
    'what: slope, at: 8, value: 3*8^3/48',
    'what: M, at: max, value: 14',
    'what: M, at: max, value: 1e1',
    'what: M, at: max, value: 1.4*10^4 Nm',
    'what: M, at: max, value: 13.6, tol: 0.1',
    'what: M, at: max, value: 13.6, tol: 100 Nm',
  ])('is met by %s', (answer) => expect(misses(answer)).toEqual([]));

  it('takes its tolerance in the unit that it is written in', () => {
    // wL⁴/192EI is 6.4 mm at midspan.
    const stiff = `${PROPPED}EI: 10000\n`;
    expect(misses('what: deflection, at: 4, value: -6 mm', stiff)).toEqual([]);
    expect(misses('what: deflection, at: 4, value: -7 mm', stiff)).toHaveLength(1);
  });

  it.each([
    ['what: M, at: max, value: 14.0', 'expected M max to be 14.0, but it is 13.5', 'the tolerance is 0.05'],
    ['what: M, at: max, value: 13.6, tol: 0.09', 'but it is 13.5', 'the tolerance is 0.09'],
    ['what: M, at: max, value: 40/3', 'to be 40/3 (13.3333)', 'must match exactly'],
    ['what: M, at: 0, value: 24', 'expected M at 0 m to be 24, but it is -24', 'only the sign differs'],
    ['what: Fy, at: 8, value: 9.00000001', 'to be 9.00000001, but it is 9', 'tolerance'],
    ['what: zeroShear, value: 4', 'the beam has one at 5', 'tolerance'],
  ])('is missed by %s', (answer, message, hint) => {
    const column = expecting(answer, '').indexOf('value: ') + 'value: '.length + 1;
    expect(misses(answer)).toMatchObject([
      { line: 4, column, message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
    ]);
  });

  it('needs a side where the function jumps', () => {
    const beam = 'length: 4\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 2, value: 5}]\n';
    expect(misses('what: V, at: 2, side: left, value: 5', beam)).toEqual([]);
    expect(misses('what: V, at: 2, side: right, value: 0', beam)).toEqual([]);
    expectError(expecting('what: V, at: ▸2, value: 5', beam), 'jumps from 5 to 0', 'side: left');
  });

  it.each([
    ['what: Fy, at: ▸3, value: 1', 'no support at 3 m', 'supports at 0 m and 8 m'],
    ['what: Fy, at: ▸max, value: 1', 'a reaction has no max', 'position of its support'],
    ['what: zeroShear, ▸at: 5, value: 5', 'takes no "at"', 'as value'],
    ['what: V, at: 0, side: ▸left, value: 1', 'no beam to the left of 0 m', 'remove side'],
    ['what: M, at: 1, value: ▸1 kN', 'is a force, not a moment', 'kN*m'],
    ['what: M, at: 1, value: 1, tol: ▸-1', 'cannot be negative', 'remove the sign'],
    ['what: deflection, at: 4, value: ▸-6 mm', 'only as a multiple of 1/EI', 'add EI'],
  ])('is refused as %s', (answer, cause, fix) => expectError(expecting(answer), cause, fix));
});

it('every example meets its answers, with no warning', () => {
  const beams = globSync('beams/**/*.yaml', { ignore: ['**/beamfig.config.yaml', 'beams/{frames,trusses}'] }).map(
    (name) => solved(readFileSync(name), { name }),
  );
  expect(beams.flatMap(({ file }) => file.expectations).length).toBeGreaterThan(100);
  expect(beams.flatMap((beam) => [...beam.file.warnings, ...checkExpectations(beam)])).toEqual([]);
});
