import { expect, it } from 'vitest';
import { toNumber } from '../../src/math/rational.js';
import { readStructure } from '../../src/read/read-file.js';
import { frameResults } from '../support/frames.js';
import { expectError, expectRefused, solved } from '../support/reading.js';

const WALL = 'length: 8\nsupports: [{type: fixed, at: 0}]\n';
const POST = 'nodes: {A: [0, 0], B: [4, 0]}\nmembers: [A-B]\nsupports: [{type: fixed, at: A}]\n';
const reaction = (text, options?) => toNumber(solved(text, options).solution.reactions[0].Fy);

it('lets gravity use a name', () => {
  const file = `let: {g: 10}\ngravity: g\n${WALL}loads: [{type: point, at: 3, value: 200 kg}]`;
  expect(reaction(file)).toBe(2);
  expect(reaction(file, { set: ['let.g=9.8'] })).toBe(1.96);
  expect(readStructure(`${file}\nvary: {g: [9.8, 10]}`).warnings).toEqual([]);
  const frame = `let: {g: 10 m/s^2}\ngravity: g\n${POST}loads: [{type: point, at: B, value: 200 kg}]`;
  expect(frameResults(frame).reactions[0].Fy).toBe(2);
});

it('does not weigh a mass twice', () => {
  const file = `let: {g: 10, M: 200 kg}\ngravity: g\n${WALL}loads: [{type: point, at: 3, value: M▸*g}]`;
  expectError(file, 'already counts as its weight');
});

it('varies a name of a function load', () => {
  const file = `let: {w: 10}\nvary: {w: [10, 20]}\n${WALL}loads: [{type: function, value: w*x}]`;
  expect(reaction(file)).toBe(320);
});

it.each(['Where', 'WHERE'])('takes %s for where', (key) => {
  const { variation } = readStructure(`let: {a: 1}\npoints: {C: a}\n${WALL}vary: {a: [1, 3], ${key}: a < 2}`);
  expect(variation.unmetCondition(['1'])).toBeUndefined();
  expect(variation.unmetCondition(['3']).text).toBe('a < 2');
});

it('leaves the name Where to a file that defines it', () => {
  const { variation } = readStructure(`let: {Where: 1}\npoints: {C: Where}\n${WALL}vary: {Where: [1, 3]}`);
  expect(variation.names).toEqual([{ name: 'Where', values: ['1', '3'] }]);
});

const SUPPORTS = 'length: 8\nsupports:\n  - {type: fixed, at: 0}\n';

it.each([
  [`${WALL}points: {C: ▸L}`, 'unknown name', 'write 8, which is the length of the beam, or add let: {L: 8}'],
  [`${WALL}points: {C: ▸end}`, 'unknown name', 'write 8, which is the length of the beam'],
  [`${POST}loads: [{type: point, on: AB, at: ▸end, value: 1}]`, 'unknown name', 'the name of a node'],
  [`${SUPPORTS}  - {type: ▸point, at: 2, value: 3}`, 'not a choice', 'needs the line "loads:"'],
  [`${POST.slice(0, -2)}, {type: ▸uniform, on: AB, value: 1}]`, 'not a choice', 'needs the line "loads:"'],
  [`${SUPPORTS}▸- {type: point, at: 2, value: 3}`, 'does not line up', 'indent the dashes'],
  [
    `${SUPPORTS}loads:\n  - {type: uniform, value: 1}\n▸- {type: point, at: 2, value: 3}`,
    'line up',
    'indent the dashes',
  ],
])('gives a hint that mends %j', expectRefused);

it.each([
  ['{}', ['a', 'c', 'b']],
  ['{dimensions: [{from: A, to: B, label: L}]}', ['A', 'c', 'B']],
  ['{notes: [{at: B, text: tip}]}', ['A', 'c', 'B']],
])('letters the points of a figure %s in the case that the file uses', (figure, names) => {
  const { points } = solved(`${WALL}points: {c: 2}\nfigure: ${figure}`).solution;
  expect(points.map(({ name }) => name)).toEqual(names);
});
