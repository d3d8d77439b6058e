import { describe, expect, it } from 'vitest';
import { fractionText, toNumber } from '../../src/math/rational.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { expectError, plain, SPAN, solved } from '../support/reading.js';

const found = (text) => fractionText(solved(text).found.value);
const find = (condition) => `find: {symbol: P, ${condition}}\n`;
const midspan = (value, at = '3') => `${SPAN}loads: [{type: point, at: ${at}, value: ${value}}]\n`;

/** A span of 6 m under 10 kN/m, with P on the tip of a 2 m overhang. */
const OVERHANG = `length: 8
EI: 1000
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: uniform, to: 6, value: 10}, {type: point, at: 8, value: P}]
`;
const SEESAW = `length: 6
supports: [{type: pin, at: 2}]
loads: [{type: point, at: 0, value: 10}, {type: point, at: 6, value: P}]
`;

describe('find gives the load', () => {
  // By hand: the left reaction is 30 − P/3, M at 3 m is 45 − P, and EI·y at the tip is wL³a/24 − Pa²(L + a)/3.
  it.each([
    ['what: Fy, at: 0, value: 0', '90'],
    ['what: M, at: 3, value: 0', '45'],
    ['what: M, at: 3, value: 50000 Nm', '-5'],
    ['what: M, at: 3, value: 2P', '15'],
    ['what: V, at: 2, value: 0', '30'],
    ['what: V, at: 6, side: right, value: 7', '7'],
    ['what: deflection, at: 8, value: 0', '135/8'],
    ['what: slope, at: 6, value: 0', '45/2'],
  ])('for %s', (condition, value) => expect(found(OVERHANG + find(condition))).toBe(value));

  it('and solves the beam with it in place', () => {
    const result = solved(`${OVERHANG}${find('what: M, at: 3, value: 0')}expect: [{what: M, at: 6, value: -2P}]`);
    expect(plain(result.solution.reactions)).toMatchObject([{ Fy: '15' }, { Fy: '90' }]);
    expect(plain(result.file.beam.loads[1])).toMatchObject({ value: '45' });
    expect(checkExpectations(result)).toEqual([]);
  });

  it.each([
    ['{type: uniform, value: P}', '8'],
    ['{type: uniform, total: P}', '48'],
    ['{type: linear, start: 0, end: P}', '16'],
    ['{type: moment, at: 0, value: P, direction: cw}', '72'],
    ['{type: point, at: 3, value: Q}, {type: point, at: 3, value: P}', '7'],
  ])('in %s', (loads, value) => {
    expect(found(`${SPAN}let: {Q: 2P + 3}\nloads: [${loads}]\n${find('what: M, at: 3, value: 36')}`)).toBe(value);
  });

  it('where it is inclined', () => {
    const { found } = solved(midspan('P, angle: 45') + find('what: Fy, at: 0, value: 1'));
    expect(toNumber(found.value)).toBeCloseTo(2 * Math.SQRT2, 14);
  });

  it('where only that load keeps the beam in balance', () => {
    expect(found(SEESAW + find('what: Fy, at: 2, value: 15'))).toBe('5');
  });
});

describe('find refuses', () => {
  const any = find('what: M, at: 3, value: 9');
  it.each([
    [`${midspan('P')}▸${find('what: M, at: 0, value: 5')}`, 'no solution: M at 0 m is 0 whatever P is'],
    [`${midspan('P')}▸${find('what: M, at: 0, value: 0')}`, 'no single solution'],
    [`${midspan('P')}▸${find('what: M, at: 3, value: 1.5P')}`, 'no single solution'],
    [`${midspan('P')}▸${find('what: M, at: 3, value: 1.5P + 1')}`, 'change alike with P'],
    [`${midspan('P, angle: 45')}▸${find('what: M, at: 6, value: 0')}`, 'no single solution'],
    [`${SEESAW}▸${find('what: Fy, at: 2, value: 16')}`, 'only P = 5 keeps the beam in balance'],
    [midspan('P') + find('what: V, at: ▸3, value: 1'), 'needs a "side"'],
    [midspan('P') + find('what: M, at: ▸max, value: 1'), 'an extreme is not linear'],
    [midspan('P') + find('what: ▸zeroShear, at: 1, value: 1'), 'is not a choice'],
    [midspan('▸P^2') + any, 'not linear'],
    [midspan('▸P*P') + any, 'not linear'],
    [midspan('▸1/P') + any, 'not linear'],
    [midspan('P', '▸P') + any, 'cannot depend on the unknown'],
    [midspan('5') + any.replace('P', '▸P'), 'no load uses the unknown'],
    [`${midspan('P')}let: {P: 1}\n${any.replace('P', '▸P')}`, 'already defined'],
    [`${midspan('P')}hinges: [▸2]\n${any}`, 'mechanism'],
  ])('%#: %j', (text, cause) => expectError(text, cause));
});
