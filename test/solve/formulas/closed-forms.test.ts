import { describe, expect, it } from 'vitest';
import { checkExpectations } from '../../../src/results/expectations.js';
import { solved } from './beam-text.js';

describe('in symbols', () => {
  const beam = (supports: string, rest: string) =>
    `length: L\nEI: EI\nfigure: {values: symbolic}\nsupports: [${supports}]\n${rest}`;
  const WALLS = '{type: fixed, at: 0}, {type: fixed, at: L}';

  it.each([
    [
      WALLS,
      'EA: EA\nloads: [{type: temperature, top: T1, bottom: T2, alpha: alpha, depth: h}]',
      'M, at: 0, value: -EI*alpha*(T2 - T1)/h',
    ],
    [WALLS, 'EA: EA\nloads: [{type: temperature, top: T, bottom: T, alpha: alpha}]', 'N, at: 0, value: -EA*alpha*T'],
    ['{type: fixed, at: 0, rotation: theta}, {type: fixed, at: L}', '', 'Mz, at: L, value: 2*EI*theta/L'],
    [
      '{type: pin, at: 0}, {type: roller, at: L, incline: beta}',
      'loads: [{type: point, at: a, value: P}]',
      'Fx, at: L, value: -P*a*tan(beta)/L',
    ],
    [
      '{type: fixed, at: 0}',
      'hinges: [{at: a, kr: k}]\nloads: [{type: point, at: L, value: P}]',
      'deflection, at: L, value: -P*L^3/(3*EI) - P*(L - a)^2/k',
    ],
    [WALLS, 'hinges: [{at: L/2, type: shear}]\nloads: [{type: uniform, value: w}]', 'M, at: L/2, value: w*L^2/24'],
    [WALLS, 'loads: [{type: linear, start: 0, end: p, direction: right}]', 'Fx, at: L, value: -p*L/3'],
  ])('%s with %s', (supports, rest, answer) => {
    expect(checkExpectations(solved(beam(supports, `${rest}\nexpect: [{what: ${answer}}]`)))).toEqual([]);
  });
});
