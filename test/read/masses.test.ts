import { describe, expect, it } from 'vitest';
import { resultsOf } from '../../src/results/json.js';
import { solved } from '../solve/formulas/beam-text.js';

const json = (text: string, options = {}) => resultsOf(solved(text), options);

describe('a mass', () => {
  const weight = (value: string, more = '') =>
    json(`length: 1\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: ${value}}]\n${more}`, {
      exact: true,
    }).reactions[0].Fy;

  it.each([
    ['200 kg', '', '981/500'],
    ['2t', 'gravity: 10', '20'],
    ['2 t', 'gravity: 9.8 m/s²', '98/5'],
    ['M*g', 'let: {M: 200 kg, g: 10 m/s^2}', '2'],
  ])('is its weight: %s with %s', (value, more, expected) => expect(weight(value, more)).toBe(expected));

  it('takes no name away from a file', () => {
    expect(weight('2t + 2 kg + 3 K + 10 kN/s + tf', 'let: {t: 1, kg: 10, K: 100, s: 0.01, tf: 10000}')).toBe('11322');
    const stiff =
      'length: 1\nlet: {rigid: 2}\nEI: rigid\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: 6}]';
    expect(json(stiff).extremes.deflection.min.value).toBe(-1);
  });
});
