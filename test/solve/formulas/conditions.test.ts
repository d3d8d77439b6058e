import { describe, expect, it } from 'vitest';
import { BeamWorking } from '../../../src/explain/beam-working.js';
import { CASES } from '../../../src/gallery/formula-table/cases.js';
import { tabledCurve } from '../../../src/gallery/formula-table/curves.js';
import { tabledExtremes } from '../../../src/gallery/formula-table/extremes.js';
import { tablesOf } from '../../../src/gallery/pages/tables.js';
import { readStructure } from '../../../src/read/read-file.js';
import { resultsOf } from '../../../src/results/json.js';
import { solveStructure } from '../../../src/solve/solve-structure.js';
import { plainText } from '../../../src/typeset/rich-text.js';
import { solved } from './beam-text.js';
import { evaluate } from './evaluate.js';
import { reader, sizeOf } from './reader.js';

const SIMPLE = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';

describe('the conditions of a formula', () => {
  it.each(['L: 6, w: 10, P: 10', 'L: 6000, w: 10, P: 10', 'L: 6, w: 1e6, P: 1e-6'])(
    'do not depend on how far the sample numbers %s are from the limit',
    (names) => {
      // Just right of the load, V = (wL − P)/4.
      const loads = 'loads: [{type: uniform, value: w}, {type: point, at: L/4, value: P}]';
      expect(resultsOf(solved(`let: {${names}}\n${SIMPLE}\n${loads}`), { symbolic: true }).assumes).toEqual([
        'P < w*L',
      ]);
    },
  );

  it('are found under a load that polynomials only follow', () => {
    const loads = 'loads: [{type: function, value: w*sqrt(x/L)}, {type: point, at: L/2, value: P}]';
    const { extremes, assumes } = resultsOf(solved(`let: {L: 6, w: 10, P: 10}\n${SIMPLE}\n${loads}`), {
      symbolic: true,
    });
    // R_A = 4wL/15 + P/2. The moment peaks under P while V is negative just right of it, where 2wL/(3√8) lies behind.
    const values = { L: 1, w: 1, P: 3 };
    expect(evaluate(extremes.V.max.value, values)).toBeCloseTo(4 / 15 + 1.5, 8);
    const limit = 2 * (4 / 15 - 2 / (3 * Math.sqrt(8)));
    const holds = (P: number) => assumes.every((one) => evaluate(one, { ...values, P }));
    expect([holds(0.999 * limit), holds(1.001 * limit), holds(1000)]).toEqual([false, true, true]);
  });

  it('cover a kind of stress that the sample numbers do not have', () => {
    const lines = [
      'let: {L: 6, P: 0.001, H: 1000, b: 0.1, h: 0.3}',
      'length: L\nsupports: [{type: fixed, at: 0}]\nsection: {shape: rectangle, b: b, h: h}',
      'loads: [{type: point, at: L, value: P}, {type: point, at: L, value: H, direction: left}]',
    ];
    const { stresses, assumes } = resultsOf(solved(lines.join('\n')), { symbolic: true });
    // There is no tension while H/(bh) > 6PL/(bh²).
    expect(stresses.tension.value).toBe('0');
    const holds = (P: number) => assumes.every((one) => evaluate(one, { L: 6, P, H: 1000, b: 0.1, h: 0.3 }));
    expect([holds(8.3), holds(8.4)]).toEqual([true, false]);
  });
});

describe("the extremes on a frame's page", () => {
  const rows = (h: number) => {
    const text = `let: {L: 6, h: ${h}, w: 10}
nodes: {A: [0, 0], B: [0, h], C: [L/2, h], D: [L, h], E: [L, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: uniform, on: B-C-D, value: w}]
figure: {values: symbolic}`;
    return tablesOf(solveStructure(readStructure(text)))('tension-side')[1].rows.map(({ symbol, value, remark }) =>
      [symbol, value, remark].map(plainText).join(' ').replace(/\s/g, ' '),
    );
  };

  // The thrust wL²/8h equals the vertical reaction wL/2 at h = L/4.
  it('say when their member has the greatest value', () => {
    expect(rows(4)).toEqual([
      'M_min −wL²/8 in AB',
      'V_max wL/2 in BC, for h > L/4',
      'V_min −wL/2 in CD, for h > L/4',
      'N_min −wL/2 in AB, for h > L/4',
    ]);
    expect(rows(1).at(-1)).toBe('N_min −wL²/8h in BC, for h < L/4');
  });
});

describe('the formula table', () => {
  const cases = Object.entries(CASES).flatMap(([group, own]) => own.map(([, title, text]) => [group, title, text]));
  const numbered = (number: string) =>
    Object.values(CASES)
      .flat()
      .find(([own]) => own === number)[2];
  const SHARES = [0.001, 0.03, ...Array.from({ length: 19 }, (_, index) => (index + 1) / 20), 0.97, 0.999, 1.5, 4, 50];
  const SIZES = { L: 7, w: 3, P: 11, M0: 13, Delta: 0.02, EI: 1 };

  /** The values of the symbols over the whole range of a case. */
  function rangeOf(text: string): Record<string, number>[] {
    const ratios = /\b[wP]2\b/.test(text) ? [0.05, 0.8, 1, 20] : [1];
    return lengthsOf(text).flatMap((one) =>
      ratios.map((ratio) => ({ ...one, w1: 3, w2: 3 * ratio, P1: 11, P2: 11 * ratio })),
    );
  }

  function lengthsOf(text: string): Record<string, number>[] {
    const pairs = (sizes: number[]) => sizes.flatMap((first) => sizes.map((second) => [first, second]));
    if (text.includes('L: a + b + c'))
      return pairs([0.01, 0.8, 1, 2.5, 7, 100]).map(([a, c]) => ({ ...SIZES, a, b: 3, c, L: a + 3 + c }));
    if (text.includes('L - b')) return pairs([0.01, 1, 2, 3.3, 4.5, 6.9]).map(([a, b]) => ({ ...SIZES, a, b }));
    if (text.includes('length: a + b')) return SHARES.map((share) => ({ ...SIZES, a: 7, b: 7 * share }));
    if (text.includes('L + c'))
      return SHARES.flatMap((share) => [0.01, 2, 30].map((c) => ({ ...SIZES, a: 7 * share, b: 7 - 7 * share, c })));
    return /\ba\b/.test(text) ? SHARES.map((share) => ({ ...SIZES, a: 7 * share, b: 7 - 7 * share })) : [SIZES];
  }

  it.each(cases)('holds over the stated range of %s: %s', (_group, _title, text) => {
    const beam = solved(text, 'figure.values=symbolic');
    const symbolic = beam.formulas();
    const working = new BeamWorking(beam, symbolic);
    const curves = beam.solution.intervals.map((_, index) =>
      (['V', 'M', 'deflection'] as const).map((field) => [field, tabledCurve(working, field, index)] as const),
    );
    let count = 0;
    for (const values of rangeOf(text)) {
      const { of, meets } = reader(symbolic, values);
      if (!meets(symbolic.assumptions())) continue;
      const names = Object.entries(values).map(([name, value]) => `${name}: ${value.toFixed(6)}`);
      const numbers = resultsOf(solved(`let: {${names.join(', ')}}\n${text.replace(/^let: .*\n/, '')}`), {});
      const same = (formula, number: number, size: number) =>
        expect(Math.abs(of(formula) - number), names.join()).toBeLessThanOrEqual(1e-9 * size);

      numbers.reactions.forEach(({ Fy, Mz }, index) => {
        same(symbolic.reaction(index, 'Fy'), Fy, sizeOf(numbers.extremes.V) || 1);
        same(symbolic.reaction(index, 'Mz'), Mz, sizeOf(numbers.extremes.M));
      });
      numbers.intervals.forEach(({ deflection }, index) => {
        for (const [power, formula] of symbolic.coefficients('deflection', index).entries())
          same(formula, deflection[power] ?? 0, Math.max(...deflection.map(Math.abs)));
      });
      numbers.intervals.forEach((interval, index) => {
        for (const share of [0, 0.3, 1]) {
          const offset = share * (interval.to - interval.from);
          const there = reader(symbolic, { ...values, x: interval.from + offset });
          for (const [field, curve] of curves[index]) {
            const number = interval[field].reduce((sum, c, power) => sum + c * offset ** power, 0);
            const size = sizeOf(numbers.extremes[field]) || 1;
            // Far from the origin, the terms of a formula in x nearly cancel.
            expect(Math.abs(there.of(curve) - number), `${field} for ${names}`).toBeLessThanOrEqual(1e-7 * size);
          }
        }
      });
      for (const field of ['M', 'deflection'] as const) {
        const extremes = numbers.extremes[field];
        for (const { which, isOnly, formula } of tabledExtremes(beam, field)) {
          if (!formula || !meets(formula.conditions())) continue;
          count++;
          const greatest = which === 'max' ? sizeOf(extremes) : -sizeOf(extremes);
          same(formula.value, isOnly ? greatest : extremes[which].value, sizeOf(extremes));
          const x = of(formula.at);
          const there = numbers.intervals
            .filter(({ from, to }) => x >= from - 1e-9 && x <= to + 1e-9)
            .map((one) => one[field].reduce((sum, c, power) => sum + c * (x - one.from) ** power, 0));
          const miss = Math.min(...there.map((one) => Math.abs(one - of(formula.value))));
          expect(miss, names.join()).toBeLessThanOrEqual(1e-9 * sizeOf(extremes));
        }
      }
    }
    expect(count).toBeGreaterThan(0);
  });

  it('gives both the rise and the sag under a couple at any place', () => {
    const beam = solved(numbered('10'), 'figure.values=symbolic');
    const { of, meets } = reader(beam.formulas(), { L: 10, a: 4.5, b: 5.5, M0: 1, EI: 1 });
    const rows = tabledExtremes(beam, 'deflection').filter(({ formula }) => meets(formula.conditions()));
    // M0(L² − 3a²)^1.5/(9√3 L), and the same with b.
    const peak = (part: number) => (100 - 3 * part ** 2) ** 1.5 / (90 * Math.sqrt(3));
    expect(rows.map(({ formula }) => of(formula.value))).toEqual([
      expect.closeTo(peak(4.5), 12),
      expect.closeTo(-peak(5.5), 12),
    ]);
  });

  it('gives every greatest moment, and lacks only the greatest deflections that are too long', () => {
    const lacking = Object.values(CASES)
      .flat()
      .flatMap(([number, , text]) => {
        const beam = solved(text, 'figure.values=symbolic');
        expect(
          tabledExtremes(beam, 'M').map(({ formula }) => formula),
          number,
        ).not.toContain(undefined);
        return tabledExtremes(beam, 'deflection').some(({ formula }) => !formula) ? [number] : [];
      });
    expect(lacking).toEqual(['2', '3', '3a', '8a', '8b', '17', '20b', '32a', '34', '35']);
  });

  it('gives the shear force in the sign of the convention', () => {
    const shear = (convention: string) => {
      const beam = solved(numbered('1'), 'figure.values=symbolic', `figure.convention=${convention}`);
      const curve = tabledCurve(new BeamWorking(beam, beam.formulas()), 'V', 0);
      return reader(beam.formulas(), { w: 3, L: 10, x: 1 }).of(curve);
    };
    // w(L/2 − x)
    expect(['tension-side', 'sagging-up', 'right-hand'].map(shear)).toEqual([12, 12, -12]);
  });
});
