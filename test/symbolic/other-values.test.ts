import { describe, expect, it } from 'vitest';
import { resultsOf } from '../../src/results/results.js';
import { sampleBeams } from '../support/random-beams.js';
import { beamText, OTHER_VALUES, type Symbols, settingsFor, solved } from './beam-text.js';

const FIELDS = ['N', 'V', 'M', 'slope', 'deflection'] as const;

/** Reads a formula as JavaScript, which shares no code with the product. */
function evaluate(formula: string, values: Record<string, number>): number {
  const code = `return 0 + ${formula.replaceAll('^', '**').replace(/^-/, '-1*')}`;
  return new Function(...Object.keys(values), code)(...Object.values(values));
}

/** Holds the formulas of one file against its numeric solution at other values, and counts those with and without. */
function compare(text: string, given: Record<string, number>) {
  const formulas = resultsOf(solved(text), { symbolic: true });
  const numbers = resultsOf(solved(text, ...settingsFor(text, given)), {});
  const values = { ...given, ...(JSON.parse(text).EI ? {} : { EI: 1 }) };
  const count = { given: 0, withheld: 0 };
  const same = (formula, number, what: string) => {
    const terms = formula.split(/ [-+] /).map((term) => Math.abs(evaluate(term, values)));
    const miss = Math.abs(evaluate(formula, values) - number);
    expect(miss, `${what} = ${formula} in ${text}`).toBeLessThanOrEqual(1e-9 * Math.max(1e-6, ...terms));
  };

  formulas.reactions.forEach((reaction, index) => {
    for (const key of ['at', 'Fx', 'Fy', 'Mz']) same(reaction[key], numbers.reactions[index][key], key);
  });
  formulas.intervals.forEach((interval, index) => {
    same(interval.to, numbers.intervals[index].to, 'to');
    for (const field of FIELDS) {
      const list = numbers.intervals[index][field];
      expect(interval[field].length).toBeGreaterThanOrEqual(list.length);
      for (const [power, formula] of interval[field].entries()) same(formula, list[power] ?? 0, `${field}[${power}]`);
    }
  });
  for (const field of FIELDS) {
    for (const which of ['max', 'min']) {
      const { at, value } = formulas.extremes[field][which];
      expect(at === null).toBe(value === null);
      count[value === null ? 'withheld' : 'given']++;
      if (value === null) continue;
      same(value, numbers.extremes[field][which].value, `${field} ${which}`);
      same(at, numbers.extremes[field][which].at, `the place of ${field} ${which}`);
    }
  }
  for (const [key, field] of Object.entries({ zeroShear: 'V', contraflexure: 'M' })) {
    for (const place of formulas[key].filter((formula) => formula !== null)) {
      // The ratio of the loads may decide whether the sign changes there, but not that the value is zero.
      const x = evaluate(place, values);
      const interval = numbers.intervals.find(({ to }) => x <= Number(to) + 1e-12);
      const terms = interval[field].map((c, power) => c * (x - Number(interval.from)) ** power);
      const { max, min } = numbers.extremes[field];
      const size = Math.max(Number(max.value), -Number(min.value));
      expect(Math.abs(terms.reduce((a, b) => a + b)), `${key} in ${text}`).toBeLessThanOrEqual(1e-9 * size);
    }
  }
  return count;
}

function compareAll(symbols: Symbols, seed: number, values = OTHER_VALUES) {
  const counts = sampleBeams(60, seed).map((beam) => compare(beamText(beam, symbols), values));
  const total = (key: string) => counts.reduce((sum, count) => sum + count[key], 0);
  return { given: total('given'), withheld: total('withheld') };
}

describe('a formula, evaluated at other values of its symbols, equals the numeric solution there', () => {
  it('with one load symbol, where every result has a formula', () => {
    expect(compareAll('one', 1).withheld).toBe(0);
  });

  it('with several, where some extremes have none', () => {
    const { given, withheld } = compareAll('several', 2);
    expect(given).toBeGreaterThan(100);
    expect(withheld).toBeGreaterThan(100);
  });

  it('with several in a very different ratio', () => {
    expect(compareAll('several', 3, { ...OTHER_VALUES, w: 0.002, P: 900, C: 0.01, d: 300 }).given).toBeGreaterThan(100);
  });
});
