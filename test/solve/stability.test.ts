import { describe, expect, it } from 'vitest';
import { expectError, plain, solved } from '../support/reading.js';

const on = (...supports) =>
  `supports: [${supports.map((one) => `{type: ${one.replace(' ', ', at: ')}}`).join(', ')}]\nlength: 12\n`;
const point = (at, value, more = '') => `{type: point, at: ${at}, value: ${value}${more}}`;

describe('a mechanism is refused, loaded or not, though its reactions are enough in number', () => {
  it.each([
    [`${on('pin 0', 'roller 2', 'roller 4')}hinges: [▸8]`, 'the part from 8 m to 12 m can turn about x = 8 m'],
    [`${on('fixed 0', 'fixed 12')}hinges: [3, ▸6, 9]`, 'the part from 3 m to 6 m can turn about x = 3 m'],
    [`${on('fixed 0', 'roller 1', 'roller 12')}hinges: [4, ▸8]`, 'the part from 4 m to 8 m can turn about x = 4 m'],
    [`${on('pin 0', 'pin 12')}hinges: [▸6]`, 'the part from 0 m to 6 m can turn about x = 0 m'],
    [`${on('fixed 12', 'roller 10', 'roller 6')}hinges: [▸6]`, 'the part from 0 m to 6 m can turn about x = 6 m'],
    [`▸${on('guided 0', 'guided 12')}`, 'it can slide up and down'],
  ])('%j', (text, motion) => expectError(text, `the beam is a mechanism: ${motion}`, 'add a support'));
});

describe('a beam that its loads would move is refused', () => {
  it.each([
    [`▸${on()}loads: [${point(6, 5)}]`, 'would drop: nothing holds it against a net downward load of 5 kN'],
    [`▸${on('guided 0')}loads: [${point(6, -5)}]`, 'would rise'],
    [`▸${on('pin 4')}loads: [${point(6, 5)}]`, 'turn clockwise about its support at x = 4 m'],
    [
      `▸${on()}loads: [${point(0, 5)}, ${point(2, -5)}]`,
      'turn counter-clockwise: nothing holds it against a net moment of 10',
    ],
    [`▸${on('pin 6')}loads: [${point(0, 5)}, ${point(12, '5 + 1e-20')}]`, 'would turn clockwise'],
    [`${on('roller 0', 'roller 12')}loads: [${point(1, 1)}, ▸${point(6, 4, ', angle: 120')}]`, 'slide to the left'],
  ])('%j', (text, cause) => expectError(text, cause));
});

describe('a beam that its loads leave in place is accepted', () => {
  const reactions = (solution) => plain(solution.reactions.map(({ Fy }) => Fy));

  it('on rollers alone, where the horizontal loads cancel', () => {
    const loads = `loads: [${point(3, 4, ', angle: 40')}, ${point(9, 4, ', angle: 140')}]`;
    const { solution } = solved(on('roller 0', 'roller 12') + loads);
    expect(solution.hasDeflection).toBe(true);
    expect(solution.keyPoints('N').min.value.approx).toBeCloseTo(-4 * Math.cos((40 * Math.PI) / 180), 13);
  });

  it('on one support, like a seesaw', () => {
    const { solution } = solved(`${on('pin 4')}loads: [${point(0, 10)}, ${point(12, 5)}]`);
    expect([reactions(solution), solution.keyPoints('M').min.value.approx]).toEqual([['15'], -40]);
    expect(solution.hasDeflection).toBe(false);
  });

  it('on none, like a floating log, where M is WL/8', () => {
    const { solution } = solved(`${on()}loads: [${point(6, 2)}, {type: uniform, total: -2}]`);
    expect([solution.keyPoints('M').max.value.approx, solution.hasDeflection]).toEqual([3, false]);
  });

  it('where a span hangs between two parts that are held', () => {
    const text = `${on('pin 0', 'roller 2', 'roller 10', 'roller 12')}hinges: [4, 8]\nloads: [${point(6, 2)}]`;
    expect(reactions(solved(text).solution)).toEqual(['-1', '2', '2', '-1']);
  });
});
