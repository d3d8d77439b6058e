import { describe, expect, it } from 'vitest';
import { draw, read, solve } from '../../src/index.js';
import { toNumber } from '../../src/math/rational.js';
import { expectError, solved } from '../support/reading.js';

const WALL = 'length: 6\nsupports: [{type: fixed, at: 0}]\n';
const NAMES = 'let: {phi: 30 deg, theta: 0.5 rad, n: 2, L: 6}\n';
const reactionUnder = (load) => toNumber(solved(`${WALL}${NAMES}loads: [{${load}}]`).solution.reactions[0].Fy);
const DEGREE = Math.PI / 180;

it.each([
  ['0.5 rad', 0.5],
  ['500 mrad', 0.5],
  ['theta', 0.5],
  ['n*theta', 1],
  ['theta + 0.1', 0.6],
  ['(pi/6) rad', Math.PI / 6],
  ['theta + phi', 0.5 + 30 * DEGREE],
  ['90 deg - pi/6', 60 * DEGREE],
  ['0.5*180/pi', 0.5],
  ['theta*180/pi', 0.5],
  ['phi*pi/180', 30 * DEGREE],
  ['phi + 15', 45 * DEGREE],
  ['pi/2 - 0.3', Math.PI / 2 - 0.3],
])('takes the sine of %s', (angle, radians) => {
  expect(reactionUnder(`type: point, at: 6, value: 10*sin(${angle})`)).toBeCloseTo(10 * Math.sin(radians), 10);
});

it('keeps the unit of an angle that a bare name multiplies', () => {
  expect(reactionUnder('type: point, at: 6, value: 10, angle: n*theta')).toBeCloseTo(10 * Math.sin(1), 10);
  expect(reactionUnder('type: point, at: 6, value: 10, angle: 0.5 rad')).toBeCloseTo(10 * Math.sin(0.5), 10);
  const turned = solved(`${NAMES}length: 6\nEI: 1\nsupports: [{type: fixed, at: 0, rotation: n*phi/60}]`);
  expect(toNumber(turned.file.beam.supports[0].rotation)).toBeCloseTo(DEGREE, 12);
});

describe('an angle with x in it', () => {
  // The integral of sin(k·x + c) from 0 to 6.
  it.each([
    ['x + phi', 1, 30 * DEGREE],
    ['30 deg + x', 1, 30 * DEGREE],
    ['x - 45°', 1, -45 * DEGREE],
    ['2*(x + phi)', 2, 60 * DEGREE],
    ['pi*x/L + phi', Math.PI / 6, 30 * DEGREE],
    ['x + theta', 1, 0.5],
    ['x + 1', 1, 1],
    ['x - 7', 1, -7],
    ['30 deg*x + phi', 30 * DEGREE, 30 * DEGREE],
    ['30 deg*x + 15', 30 * DEGREE, 15 * DEGREE],
    ['30 deg*x + theta', 30 * DEGREE, 0.5],
    ['phi*x/L', 5 * DEGREE, 0],
  ])('keeps the unit of each term of %s', (angle, k, c) => {
    const total = (Math.cos(c) - Math.cos(6 * k + c)) / k;
    expect(reactionUnder(`type: function, value: sin(${angle})`)).toBeCloseTo(total, 8);
  });

  it('is printed in one unit', () => {
    const { svg } = draw(
      read(`${WALL}${NAMES}loads: [{type: function, value: sin(x + 30 deg)}]\nfigure: {text: text}`),
    );
    expect(svg.replace(/<[^>]*>|\s/g, '')).toContain('sin(x+π/6)');
  });
});

it('gives formulas for an angle in radians', () => {
  const file = `let: {theta: 0.5 rad, P: 10}\n${WALL}loads: [{type: point, at: 6, value: P*sin(theta)}]`;
  const { Fy } = solve(read(file), { symbolic: true }).reactions[0];
  expect(reactionUnder(`type: point, at: 6, value: ${Fy.replace('P', '10')}`)).toBeCloseTo(10 * Math.sin(0.5), 10);
});

it.each([
  'type: point, at: 1, value: ▸sin(90 - pi/6)',
  'type: point, at: 1, value: 1, angle: ▸30 + pi/6',
  'type: function, value: sin(pi*x/6 ▸+ 30)',
  'type: function, value: sin(10*x ▸+ 30 deg)',
])('refuses %s', (load) => expectError(`${WALL}loads: [{${load}}]`, 'in degrees or in radians', '30 deg or 30 rad'));

it('refuses a bare angle that turns by whole right angles in degrees', () => {
  expectError(`${WALL}loads: [{type: function, value: ▸sin(180*x/6)}]`, 'in degrees or in radians', '180 deg*x/L');
});
