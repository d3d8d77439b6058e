import { expect, it } from 'vitest';
import { frameResults, solvedFrame } from '../../support/frames.js';

const PINS = 'supports: [{type: pin, at: A}, {type: pin, at: C}]';
const ROLLER = 'supports: [{type: pin, at: A}, {type: roller, at: C}]';
const rafter = (b, { c = '[6, 2]', members = 'A-B-C', rest = PINS } = {}) =>
  `nodes: {A: [0, 0], B: ${b}, C: ${c}}\nmembers: [${members}]\nloads: [{type: point, at: B, value: 10}]\n${rest}\n`;

function errorOf(text) {
  try {
    solvedFrame(text);
  } catch (error) {
    return error.diagnostics
      .map(({ line, column, message, hint }) => `${line}:${column} ${message} (${hint})`)
      .join('\n');
  }
  return 'accepted';
}

it.each([
  [rafter('[2, 0.667]'), /^1:27 the results hang on the last digit of 0.667.*write 2\/3 as the y of B.*667\/1000/],
  [rafter('[2, 0.666]'), /write 2\/3 as the y of B/],
  [rafter('[2, 0.7]'), /write 2\/3 as the y of B/],
  [rafter('[2, -0.67]', { c: '[6, -2]' }), /write -2\/3 as the y of B/],
  [rafter('[0.667, 2]', { c: '[2, 6]' }), /write 2\/3 as the x of B/],
  [rafter('[2 m, 667 mm]', { c: '[6 m, 2 m]' }), /write 2000\/3 mm as the y of B/],
  [rafter('[3, 1]', { c: '[7, 2.333]' }), /write 7\/3 as the y of C/],
  [rafter('[2, h]', { rest: `${PINS}\nlet: {h: 0.667}` }), /last digit of 0.667.*write 2\/3/],
  [rafter('[2, 1.155]', { c: '[6, 6*tan(30)]' }), /write \(6\*tan\(30\)\)\*2\/6 as the y of B/],
  [rafter('[2, 0.667]', { rest: `${PINS}\nhinges: [B]` }), /nodes A, B and C are nearly in line.*2\/3/],
  [rafter('[2, 0.667]', { rest: `${PINS}\ntruss: true\nEA: 1e5` }), /nearly in line.*2\/3/],
  [rafter('[2, 0.667]', { members: 'A-C, A-B' }), /member AC misses node B only by the last digit.*A-B-C.*2\/3/],
  [
    `nodes: {A: [0, 0], D: [0, 3], B: [2, 0.667], E: [6, 5], C: [6, 2]}\nmembers: [A-D-B-E-C]\nhinges: [B]\n${PINS}`,
    /nodes A, B and C are nearly in line.*2\/3/,
  ],
  [
    `nodes: {A: [0, 0], B: [2, 0.667], D: [5, 1.667], C: [6, 2]}\nmembers: [A-B-D-C]\n${PINS}\nloads: [{type: uniform, on: all, value: 2}]`,
    /write 2\/3 as the y of B, 5\/3 as the y of D/,
  ],
])('refuses a rounded coordinate that the results hang on: %j', (text, error) => {
  expect(errorOf(text)).toMatch(error);
});

it.each([
  rafter('[2, 2/3]'),
  rafter('[2 m, 2000/3 mm]', { c: '[6 m, 2 m]' }),
  rafter('[2, (6*tan(30))*2/6]', { c: '[6, 6*tan(30)]' }),
])('with the value of the hint, the rafter is a simple span: %j', (text) => {
  const { reactions, members } = frameResults(text);
  expect(reactions[0].Fx).toBeCloseTo(0, 9);
  expect(members[1].intervals[0].M[0]).toBeCloseTo(40 / 3, 9);
});

// H = M/f, where M is the moment of the simple span and f is the rise above the chord.
it.each([
  ['[3, 0.1]', '[6, 0]', 15 / 0.1],
  ['[3, 0.001]', '[6, 0]', 15 / 0.001],
  ['[3, 1.01]', '[6, 2]', 15 / 0.01],
  ['[2, 1]', '[6, 2]', 40],
  ['[2, 0.8]', '[6, 2]', 100],
  ['[2, 667/1000]', '[6, 2]', 40000],
])('solves a real shallow arch through %s', (b, c, thrust) => {
  for (const rest of [PINS, `${PINS}\nhinges: [B]`])
    expect(frameResults(rafter(b, { c, rest })).reactions[0].Fx).toBeCloseTo(thrust, 5);
});

it.each([
  ['on a roller', rafter('[2, 0.667]', { rest: ROLLER })],
  ['that stretches', rafter('[2, 0.667]', { rest: `${PINS}\nEI: 1e4\nEA: 1e6` })],
  [
    'in a truss',
    `truss: true\nnodes: {A: [0, 0], B: [2, 0.667], D: [3, 1], E: [3, 0], C: [6, 0]}\nmembers: [A-B-D-C-E-A, B-E-D]\n${ROLLER}\nloads: [{type: point, at: B, value: 10}]`,
  ],
])('solves a rounded rafter %s, where the last digit hardly matters', (_, text) => {
  expect(Math.abs(frameResults(text).reactions[0].Fy - 20 / 3)).toBeLessThan(0.2);
});

it('solves an arch of many short members with rounded nodes', () => {
  const nodes = Array.from({ length: 25 }, (_, n) => `N${n}: [${n / 2}, ${((n * (24 - n)) / 72).toFixed(2)}]`);
  const chain = nodes.map((_, n) => `N${n}`).join('-');
  const { reactions } = frameResults(`nodes: {${nodes.join(', ')}}
members: [${chain}]
hinges: [N12]
supports: [{type: pin, at: N0}, {type: pin, at: N24}]
loads: [{type: uniform, on: ${chain}, value: 10, per: projection}]`);
  expect(reactions[0].Fx).toBeCloseTo((10 * 12 ** 2) / (8 * 2), 9);
});

it('blames the coordinate whose exact value rounds to what was written', () => {
  const rafter =
    'members: [A-B-C]\nsupports: [{type: pin, at: A}, {type: pin, at: C}]\nloads: [{type: point, at: B, value: 2}]';
  // 2.05/3 = 41/60 = 0.683
  expect(() => solvedFrame(`nodes: {A: [0, 0], B: [1.88, 0.68], C: [5.64, 2.05]}\n${rafter}`)).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ hint: expect.stringContaining('41/60') })] }),
  );
});
