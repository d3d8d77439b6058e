import { describe, expect, it } from 'vitest';
import { sum } from '../../src/math/rational.js';
import { readBeam } from '../../src/read/read-beam.js';
import { refusal, SPAN, solved } from '../support/reading.js';

const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const list = (key, count, item) => `${key}:\n${times(count, (index) => `  - ${item(index)}\n`).join('')}`;
const names = (key, count) => `${key}: {${times(count, (index) => `a_${index}: ${index}`).join(', ')}}`;
const long = (text) => `length: 1000\n${text}`;
const force = (value) => `${SPAN}loads: [{type: point, at: 1, value: ${value}}]`;

/** Each row writes a file that has so many of something, and gives the documented limit. */
describe.each([
  ['bytes', (n) => 'length: 1\n#'.padEnd(n, 'x'), 1_000_000, 'limit of 1 MB'],
  ['supports', (n) => long(list('supports', n, (i) => `{type: pin, at: ${i}}`)), 100, 'supports: the limit is 100'],
  ['hinges', (n) => long(list('hinges', n, (i) => i + 1)), 100, 'hinges: the limit is 100'],
  ['loads', (n) => long(list('loads', n, () => '{type: udl, value: 1}')), 1000, 'loads: the limit is 1,000'],
  ['names', (n) => long(names('let', n)), 200, 'names: the limit is 200'],
  ['points', (n) => long(names('points', n)), 200, 'points: the limit is 200'],
  [
    'steps of EI',
    (n) => `length: ${n}\n${list('EI', n, (i) => `{from: ${i}, to: ${i + 1}, value: 1}`)}`,
    100,
    'limit is 100',
  ],
  ['answers', (n) => long(list('expect', n, () => '{what: M, at: 0, value: 0}')), 1000, 'limit is 1,000'],
  ['tags', (n) => long(list('tags', n, (i) => `t${i}`)), 50, 'tags: the limit is 50'],
  ['panels', (n) => long(`figure: {panels: [${times(n, (i) => `{section: ${i}}`)}]}`), 20, 'limit is 20'],
  ['title characters', (n) => long(`title: ${'x'.repeat(n)}`), 500, 'limit of 500 characters'],
  ['nested lists', (n) => long(`x-a: ${'['.repeat(n)}1${']'.repeat(n)}`), 20, 'nested deeper'],
  ['aliases', (n) => `length: &a 1\n${list('x-a', n, () => '*a')}`, 2000, 'aliases: the limit is 2,000'],
  [
    'polynomial degree',
    (n) => long(`loads: [{type: polynomial, coefficients: [${'0, '.repeat(n)}1]}]`),
    12,
    'at most 12',
  ],
  ['digits', (n) => force(`1.${'1'.repeat(n - 1)}`), 40, 'more digits than the limit of 40'],
  ['exponent', (n) => force(`1e${n}`), 30, '1e-30 and 1e30'],
  ['negative exponent', (n) => force(`1e-${n}`), 30, '1e-30 and 1e30'],
  ['exponent of the length', (n) => `length: 1e${n}`, 9, '1e-9 and 1e9'],
  ['power', (n) => force(`2^${n}`), 40, 'beyond the limit of 40'],
  ['brackets', (n) => force(`${'('.repeat(n)}1${')'.repeat(n)}`), 20, 'nested deeper than the limit of 20'],
  ['characters of a quantity', (n) => force(`${'1 +'.padEnd(n - 1)}1`), 5000, 'limit of 5000 characters'],
])('%s', (_, file, limit, cause) => {
  it(`${limit} is accepted, and one more is refused`, () => {
    expect(readBeam(file(limit)).name).toBe('beam.yaml');
    expect(refusal(file(limit + 1))).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });
});

const aliasBomb = times(30, (i) => `x-${i}: &a${i} [${times(9, () => (i === 0 ? 'x' : `*a${i - 1}`))}]`).join('\n');
const squares = `let: {a0: 3, ${times(60, (i) => `a${i + 1}: a${i}*a${i}`).join(', ')}}`;
const coprimePlaces = list('loads', 1000, (i) => `{type: point, at: 1/${10n ** 20n + BigInt(i)}, value: 1}`);
const levers = `length: 40
${list('supports', 40, (i) => `{type: ${i === 0 ? 'fixed' : 'roller'}, at: ${i === 0 ? 0 : i + 0.00001}}`)}${list('hinges', 39, (i) => i + 1)}loads: [{type: point, at: 40, value: 1}]`;

it.each([
  ['a tower of powers', force('9^9^9^9'), 'beyond the limit of 40'],
  ['a vast exponent', force('1e999999999'), 'out of range'],
  ['a tiny exponent', force('1e-999999999'), 'out of range'],
  ['powers of powers', force('((9^40)^40)^40'), 'more digits than the limit'],
  ['repeated squaring', long(squares), 'more digits than the limit'],
  ['an alias bomb', long(aliasBomb), 'once the aliases are written out'],
  ['a megabyte of brackets', `length: ${'['.repeat(990_000)}`, 'nested deeper'],
  ['a megabyte of loads', long(list('loads', 35_000, () => '{type: udl, value: 1}')), 'too many loads'],
  ['a megabyte of keys', times(90_000, (i) => `k${i}: 1`).join('\n'), 'the limit is 150,000'],
  ['a megabyte of two-byte letters', `length: 1\n#${'é'.repeat(500_000)}`, 'limit of 1 MB'],
  ['endless arithmetic', long(list('loads', 200, () => `{type: udl, value: 1${'+1'.repeat(200)}}`)), 'limit is 20,000'],
  ['positions with no common denominator', SPAN + coprimePlaces, 'the exact solution would need more digits'],
  ['results that levers multiply beyond a double', levers, 'the results are out of range'],
])('refuses %s', (_, text, cause) => expect(refusal(text)[0].message).toContain(cause));

it('stops listing errors after a hundred', () => {
  const errors = refusal(long(list('loads', 500, () => '{type: udl, value: X}')));
  expect(errors).toHaveLength(101);
  expect(errors[100].message).toContain('the rest are not listed');
});

it('solves a beam of 100 supports and 1,000 loads, written out in full', () => {
  const supports = list('supports', 100, (i) => `{type: pin, at: ${(5 * i + (i % 7) * 0.13).toFixed(2)}}`);
  const loads = list('loads', 1000, (i) => {
    const from = (i * 0.49).toFixed(2);
    return [
      'type: linear',
      `from: ${from} m`,
      `to: ${from} m + 3 m`,
      'start: 1 kN/m',
      'end: 3 kN/m',
      `label: w_${i}`,
    ].join('\n    ');
  });
  const { reactions } = solved(`length: 500\n${supports}${loads}`).solution;
  expect(reactions).toHaveLength(100);
  expect(sum(reactions.map(({ Fy }) => Fy)).equals(6000)).toBe(true);
});
