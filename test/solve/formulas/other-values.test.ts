import { beforeEach, describe, expect, it } from 'vitest';
import { explainStructure } from '../../../src/explain/explain-structure.js';
import { drawFigure } from '../../../src/figure/draw-figure.js';
import { resultsOf } from '../../../src/results/json.js';
import { sampleBeams } from '../../support/random-beams.js';
import { scaled } from '../../support/sweeps.js';
import { beamText, OTHER_VALUES, type Symbols, settingsFor, solved } from './beam-text.js';
import { evaluate } from './evaluate.js';
import { randomFile, randomValues, restartRandomFiles, withValues } from './random-files.js';
import { reader, sizeOf } from './reader.js';

beforeEach(restartRandomFiles);

const FIELDS = ['N', 'V', 'M', 'slope', 'deflection'] as const;

const meets = ({ assumes }, values) => assumes.every((inequality) => evaluate(inequality, values));

/** Holds formulas against the numeric solution at other values, and counts the extremes with and without one. */
function compare(formulas, numbers, values: Record<string, number>, text: string) {
  const count = { given: 0, withheld: 0 };
  const same = (formula, number, what: string, size = 0) => {
    const miss = Math.abs(evaluate(formula, values) - number);
    const where = `${what} = ${formula} at ${JSON.stringify(values)} in ${text}`;
    expect(miss, where).toBeLessThanOrEqual(1e-9 * Math.max(1e-6, size, Math.abs(number)));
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
  if (!meets(formulas, values)) return count;

  for (const field of FIELDS) {
    for (const which of ['max', 'min']) {
      const { at, value } = formulas.extremes[field][which];
      expect(at === null).toBe(value === null);
      count[value === null ? 'withheld' : 'given']++;
      if (value === null) continue;
      const extreme = numbers.extremes[field][which].value;
      same(value, extreme, `${field} ${which}`, sizeOf(numbers.extremes[field]));
      const x = evaluate(at, values);
      const there = numbers.intervals
        .filter(({ from, to }) => x >= from - 1e-9 && x <= to + 1e-9)
        .map((interval) => interval[field].reduce((sum, c, power) => sum + c * (x - interval.from) ** power, 0));
      const miss = Math.min(...there.map((one) => Math.abs(one - extreme)));
      expect(miss, `the place of ${field} ${which} in ${text}`).toBeLessThanOrEqual(
        1e-9 * sizeOf(numbers.extremes[field]),
      );
    }
  }
  for (const key of ['zeroShear', 'contraflexure']) {
    for (const place of formulas[key].filter((formula) => formula !== null)) {
      const miss = Math.min(...numbers[key].map((x) => Math.abs(x - evaluate(place, values))));
      expect(miss, `${key} ${place} at ${JSON.stringify(values)} in ${text}`).toBeLessThanOrEqual(
        1e-9 * numbers.length,
      );
    }
  }
  return count;
}

const total = (counts, key: string) => counts.reduce((sum, count) => sum + count[key], 0);

function compareAll(symbols: Symbols, seed: number, count: number, given = OTHER_VALUES) {
  return sampleBeams(scaled(count), seed).map((beam) => {
    const text = beamText(beam, symbols);
    const values = { ...given, ...(JSON.parse(text).EI ? {} : { EI: 1 }) };
    const numbers = resultsOf(solved(text, ...settingsFor(text, given)), {});
    return compare(resultsOf(solved(text), { symbolic: true }), numbers, values, text);
  });
}

describe('a formula, evaluated at other values that satisfy `assumes`, equals the numeric solution there', () => {
  it('with one length and one load symbol, where every result has a formula', () => {
    const counts = compareAll('one', 1, 60);
    expect([total(counts, 'given'), total(counts, 'withheld')]).toEqual([10 * scaled(60), 0]);
  });

  it('with several load symbols', () => {
    expect(total(compareAll('several', 2, 60), 'given')).toBeGreaterThan(scaled(100));
  });

  it('with several load symbols in a very different ratio', () => {
    const ratio = { ...OTHER_VALUES, w: 0.002, P: 900, C: 0.01, d: 300 };
    expect(total(compareAll('several', 3, 60, ratio), 'given')).toBeGreaterThan(scaled(100));
  });

  it('with several load symbols near the sample numbers', () => {
    const near = { L: 7.3, w: 1.1, q: 0.9, P: 1.05, C: 0.95, e: 1.1, d: 0.9, EI: 1.1 };
    expect(total(compareAll('several', 3, 10, near), 'given')).toBeGreaterThan(scaled(20));
  });

  it('with several lengths, stiffnesses, springs, settlements and angles', () => {
    const counts = Array.from({ length: scaled(70) }).flatMap(() => {
      const [file, sample] = [randomFile(), randomValues(1.2)];
      const formulas = resultsOf(solved(withValues(file, sample)), { symbolic: true });
      const others = [1.3, 1.3, 2, 2, 2, 3, 3, 5, 5, 10].map((reach) => randomValues(reach, sample));
      return others
        .filter((values) => meets(formulas, values))
        .map((values) =>
          compare(
            formulas,
            resultsOf(solved(withValues(file, values)), {}),
            values,
            JSON.stringify({ ...file, let: sample }),
          ),
        );
    });
    expect(counts.length).toBeGreaterThan(scaled(250));
    expect(total(counts, 'withheld')).toBeLessThan(total(counts, 'given') / 8);
  });
});

describe('the conditions of one formula', () => {
  it('are enough for that formula alone, however far the values are from the sample numbers', () => {
    let count = 0;
    for (let round = 0; round < scaled(60); round++) {
      const [file, sample] = [randomFile(), randomValues(1.2)];
      const beam = solved(withValues(file, sample));
      const symbolic = beam.formulas();
      for (const reach of [2, 2, 3, 3, 5, 5, 10, 10, 30, 100]) {
        const values = randomValues(reach, sample);
        const { of, meets } = reader(symbolic, values);
        if (!meets(symbolic.assumptions())) continue;
        const numbers = resultsOf(solved(withValues(file, values)), {});
        const where = withValues(file, values, { sample });
        for (const field of ['V', 'M', 'slope', 'deflection'] as const) {
          const extremes = numbers.extremes[field];
          for (const which of ['max', 'min'] as const) {
            const extreme = symbolic.extreme(field, which);
            if (!extreme || !meets(extreme.conditions())) continue;
            count++;
            const miss = Math.abs(of(extreme.value) - extremes[which].value);
            expect(miss, `${field} ${which} in ${where}`).toBeLessThanOrEqual(1e-9 * sizeOf(extremes));
            if (field === 'M' && meets(symbolic.governs(field, which)))
              expect(Math.abs(extremes[which].value), where).toBeGreaterThanOrEqual((1 - 1e-9) * sizeOf(extremes));
          }
        }
        for (const [field, zeros] of [
          ['V', numbers.zeroShear],
          ['M', numbers.contraflexure],
        ] as const) {
          const { length } = beam.solution.keyPoints(field).zeros;
          if (meets(symbolic.keepsItsZeros(field))) expect(zeros, `${field} in ${where}`).toHaveLength(length);
        }
      }
    }
    expect(count).toBeGreaterThan(scaled(1500));
  });
});

describe('other sample numbers for the same case', () => {
  const textOf = (text: string) => {
    const beam = solved(text);
    const labels = drawFigure(beam).panels.flatMap(({ marks }) => marks.filter(({ kind }) => kind === 'label'));
    return {
      // Where a label has room decides whether it gets a short name or is written in full.
      numbers: new Set(labels.flatMap(({ content }) => content.text.match(/(?<![_\d])\d[\d.]*/g) ?? [])),
      results: resultsOf(beam, { symbolic: true }),
      worked: explainStructure(beam),
    };
  };

  it('change no formula in the figure, the results or the worked solution', () => {
    for (let count = 0; count < scaled(30); count++) {
      const [file, sample] = [randomFile(), randomValues(1.2)];
      const panels = ['free-body', 'shear', 'moment', 'axial', 'deflection', { section: 's' }];
      const [first, second] = [sample, randomValues(1.002, sample)].map((values) =>
        textOf(
          withValues(file, { ...values, s: values.a / 3 }, { figure: { values: 'symbolic', equations: true, panels } }),
        ),
      );
      expect(second, JSON.stringify({ ...file, let: sample })).toEqual(first);
    }
  });
});
