import { describe, expect, it } from 'vitest';
import { fractionText, rational, toNumber } from '../../src/math/rational.js';
import { valueAt } from '../../src/model/value-at.js';
import { plain, solved } from '../support/reading.js';

// The expected values are the formulas of beam tables, with numbers that share no factor.
const [L, P, w, C, EI, a] = [7, 11, 13, 17, 19, 2];
const b = L - a;

const pin = (at, more = '') => `{type: pin, at: ${at}${more}}`;
const roller = (at, more = '') => `{type: roller, at: ${at}${more}}`;
const fixed = (at, more = '') => `{type: fixed, at: ${at}${more}}`;
const point = (at, more = '') => `{type: point, at: ${at}, value: ${P}${more}}`;
const couple = (at, more = '') => `{type: moment, at: ${at}, value: ${C}, direction: cw${more}}`;
const UNIFORM = `{type: uniform, value: ${w}}`;
const RISING = `{type: linear, start: 0, end: ${w}}`;

const [SIMPLE, CANTILEVER, PROPPED, FIXED] = [
  [pin(0), roller(L)],
  [fixed(0)],
  [fixed(0), roller(L)],
  [fixed(0), fixed(L)],
];

function beam(supports, loads, { length = L, stiffness = `${EI}`, hinges = [] as number[] } = {}) {
  const text = `length: ${length}\nEI: ${stiffness}\nhinges: [${hinges.join(', ')}]
supports: [${supports.join(', ')}]\nloads: [${loads.join(', ')}]`;
  const { solution } = solved(text);
  const field =
    (name) =>
    (at, side: 'left' | 'right' = 'left') =>
      valueAt(solution, name, rational(at * 4, 4), side);
  const [A, B] = solution.reactions;
  const zeros = (name) => solution.keyPoints(name).zeros.map(({ at }) => at);
  return {
    ...solution,
    A,
    B,
    zeros,
    N: field('N'),
    V: field('V'),
    M: field('M'),
    slope: field('slope'),
    y: field('deflection'),
  };
}

function same(actual, top, bottom = 1) {
  const exact = typeof actual.exact === 'function' ? actual.exact() : actual;
  expect(fractionText(exact)).toBe(fractionText(rational(top, bottom)));
}

function irrational(actual, expected) {
  expect(actual.exact()).toBeUndefined();
  expect(Math.abs(actual.approx / expected - 1)).toBeLessThan(2e-15);
}

describe('a simple span', () => {
  it('under a point load', () => {
    const { A, B, M, V, y, slope, keyPoints, zeros } = beam(SIMPLE, [point(a)]);
    same(A.Fy, P * b, L);
    same(B.Fy, P * a, L);
    same(M(a), P * a * b, L);
    same(V(a, 'right'), -P * a, L);
    same(y(a), -P * a * a * b * b, 3 * EI * L);
    same(slope(0), -P * a * b * (L + b), 6 * EI * L);
    irrational(keyPoints('deflection').min.at, L - Math.sqrt((L * L - a * a) / 3));
    expect(zeros('V')).toEqual([]);
  });

  it('under a uniform load', () => {
    const { keyPoints, slope, zeros } = beam(SIMPLE, [UNIFORM]);
    same(keyPoints('M').max.value, w * L ** 2, 8);
    same(zeros('V')[0], L, 2);
    same(keyPoints('deflection').min.value, -5 * w * L ** 4, 384 * EI);
    same(slope(L), w * L ** 3, 24 * EI);
    expect(zeros('M')).toEqual([]);
  });

  it('under a triangular load', () => {
    const { A, B, keyPoints } = beam(SIMPLE, [RISING]);
    same(A.Fy, w * L, 6);
    same(B.Fy, w * L, 3);
    irrational(keyPoints('M').max.at, L / Math.sqrt(3));
    irrational(keyPoints('M').max.value, (w * L * L) / (9 * Math.sqrt(3)));
    irrational(keyPoints('deflection').min.at, L * Math.sqrt(1 - Math.sqrt(8 / 15)));
  });

  it('under a parabolic load', () => {
    const { A, B, keyPoints } = beam(SIMPLE, [`{type: polynomial, coefficients: [0, 0, ${w}/${L}^2]}`]);
    same(A.Fy, w * L, 12);
    same(B.Fy, w * L, 4);
    irrational(keyPoints('M').max.at, L / Math.cbrt(4));
  });

  it('under a couple, whose jump is no point of contraflexure', () => {
    const { A, M, zeros } = beam(SIMPLE, [couple(a)]);
    same(A.Fy, -C, L);
    same(M(a), -C * a, L);
    same(M(a, 'right'), C * b, L);
    expect(zeros('M')).toEqual([]);
  });

  it('under an inclined load', () => {
    const { A, N, isExact } = beam(SIMPLE, [point(a, ', angle: 30')]);
    same(A.Fy, P * b, 2 * L);
    expect(toNumber(A.Fx)).toBeCloseTo((-P * Math.sqrt(3)) / 2, 13);
    expect(toNumber(N(1))).toBeCloseTo((P * Math.sqrt(3)) / 2, 13);
    same(N(a, 'right'), 0);
    expect(isExact).toEqual({ axial: false, bending: true });
  });

  it('under forces on brackets', () => {
    same(beam(SIMPLE, [point(a, ', direction: right, arm: {y: 3}')]).B.Fy, 3 * P, L);
    const { B, M } = beam(SIMPLE, [point(a, ', arm: {x: 1, y: 3}')]);
    same(B.Fy, P * (a + 1), L);
    same(M(a, 'right').sub(M(a)), P);
  });

  it('under loads on its supports', () => {
    const forces = beam(SIMPLE, [point(0), point(L)]);
    same(forces.A.Fy, P);
    same(forces.B.Fy, P);
    expect(forces.keyPoints('V').isZero && forces.keyPoints('M').isZero).toBe(true);
    const couples = beam(SIMPLE, [couple(0), couple(L)]);
    same(couples.M(0), C);
    same(couples.M(L), -C);
    same(couples.zeros('M')[0], L, 2);
  });

  it('keeps every digit of forces far below one unit', () => {
    const { keyPoints } = beam([pin(0), roller(0.2)], ['{type: point, at: 0.05, value: 4e-12}'], { length: 0.2 });
    same(keyPoints('M').max.value, 15, 1e14);
  });
});

describe('a cantilever', () => {
  it.each([
    ['a load at the tip', point(L), [P * L], [-P * L ** 3, 3 * EI]],
    ['a load along it', point(a), [P * a], [-P * a * a * (3 * L - a), 6 * EI]],
    ['a uniform load', UNIFORM, [w * L * L, 2], [-w * L ** 4, 8 * EI]],
    ['a triangular load', RISING, [w * L * L, 3], [-11 * w * L ** 4, 120 * EI]],
    ['a couple', couple(L), [C], [-C * L * L, 2 * EI]],
  ])('under %s', (_, load, moment, deflection) => {
    const { A, keyPoints } = beam(CANTILEVER, [load]);
    same(A.Mz, ...moment);
    same(keyPoints('deflection').min.value, ...deflection);
    same(keyPoints('deflection').min.at, L);
  });

  it('that is twice as stiff near the wall', () => {
    const stiffness = `[{to: ${L}/2, value: ${2 * EI}}, {from: ${L}/2, value: ${EI}}]`;
    same(beam(CANTILEVER, [point(L)], { stiffness }).y(L), -3 * P * L ** 3, 16 * EI);
  });

  it('on both sides of a wall', () => {
    const { A, M } = beam([fixed(a)], [UNIFORM]);
    same(M(a), -w * a * a, 2);
    same(M(a, 'right'), -w * b * b, 2);
    same(A.Mz, w * (b * b - a * a), 2);
  });
});

describe('an indeterminate beam', () => {
  it('propped, under a uniform load', () => {
    const { A, B, keyPoints, zeros } = beam(PROPPED, [UNIFORM]);
    same(B.Fy, 3 * w * L, 8);
    same(A.Mz, w * L * L, 8);
    same(keyPoints('M').max.value, 9 * w * L * L, 128);
    same(keyPoints('M').max.at, 5 * L, 8);
    same(zeros('M')[0], L, 4);
  });

  it('fixed, under a uniform load', () => {
    const { M, y, zeros } = beam(FIXED, [UNIFORM]);
    same(M(0), -w * L * L, 12);
    same(y(L / 2), -w * L ** 4, 384 * EI);
    irrational(zeros('M')[1], (L * (3 + Math.sqrt(3))) / 6);
  });

  it('fixed, under a point load and under a triangular one', () => {
    same(beam(FIXED, [point(a)]).M(0), -P * a * b * b, L * L);
    same(beam(FIXED, [point(a)]).A.Fy, P * b * b * (3 * a + b), L ** 3);
    same(beam(FIXED, [RISING]).M(0), -w * L * L, 30);
    same(beam(FIXED, [RISING]).M(L), -w * L * L, 20);
  });

  it('fixed, under a force along it', () => {
    const { N } = beam(FIXED, [point(a, ', direction: right')]);
    same(N(a), P * b, L);
    same(N(a, 'right'), -P * a, L);
  });

  it('fixed and guided', () => {
    const { M, y, B } = beam([fixed(0), `{type: guided, at: ${L}}`], [point(L)]);
    same(M(L), P * L, 2);
    same(y(L), -P * L ** 3, 12 * EI);
    same(B.Fy, 0);
  });

  it.each([
    [2, 1, 8],
    [3, 1, 10],
    [4, 3, 28],
    [5, 4, 38],
    [6, 11, 104],
  ])('continuous over %i equal spans', (spans, top, bottom) => {
    const supports = Array.from({ length: spans + 1 }, (_, index) => pin(index * L));
    same(beam(supports, [UNIFORM], { length: spans * L }).M(L), -top * w * L * L, bottom);
  });

  it('with a support that settles by 1', () => {
    same(beam([fixed(0), fixed(L, ', settlement: 1')], []).M(0), -6 * EI, L * L);
    same(beam([fixed(0), roller(L, ', settlement: 1')], []).B.Fy, -3 * EI, L ** 3);
    same(beam([pin(0), roller(L, ', settlement: 1'), roller(2 * L)], [], { length: 2 * L }).M(L), 3 * EI, L * L);
  });

  it('with springs', () => {
    const k = 5;
    const prop = beam([fixed(0), `{type: spring, at: ${L}, ky: ${k}}`], [UNIFORM]);
    same(prop.B.Fy, 3 * w * k * L ** 4, 8 * (k * L ** 3 + 3 * EI));
    same(beam([pin(0, `, kr: ${k}`), roller(L)], [UNIFORM]).A.Mz, w * k * L ** 3, 8 * (k * L + 3 * EI));
  });
});

describe('a hinged beam', () => {
  const hinges = [a];

  it('passes a load on the hinge to the part that can carry it', () => {
    const { A, B, y, slope, M } = beam(PROPPED, [point(a)], { hinges });
    same(A.Mz, P * a);
    same(B.Fy, 0);
    same(M(a + 1), 0);
    same(y(a), -P * a ** 3, 3 * EI);
    same(slope(a), -P * a * a, 2 * EI);
    same(slope(a, 'right'), P * a ** 3, 3 * EI * b);
  });

  it('gives a couple on the hinge to the side that is named', () => {
    same(beam(PROPPED, [couple(a, ', side: left')], { hinges }).B.Fy, 0);
    same(beam(PROPPED, [couple(a, ', side: right')], { hinges }).B.Fy, C, b);
  });

  it('shares a load between two cantilevers by their stiffness', () => {
    same(beam(FIXED, [point(a)], { hinges }).A.Fy, P * b ** 3, a ** 3 + b ** 3);
  });

  it('is two simple spans where the hinge is over a support', () => {
    const { B, zeros } = beam([pin(0), roller(a), roller(L)], [UNIFORM], { hinges });
    same(B.Fy, w * L, 2);
    expect(zeros('M')).toEqual([]);
  });

  it('has a point of contraflexure at a hinge where M changes sign', () => {
    expect(
      plain(
        beam(PROPPED, [UNIFORM], { hinges })
          .zeros('M')
          .map((at) => at.exact()),
      ),
    ).toEqual([`${a}`]);
  });
});

it.each([
  ['simple', 0, SIMPLE, []],
  ['simple', 1, [pin(0), pin(L)], []],
  ['overhanging', 0, [pin(0), roller(b)], []],
  ['cantilever', 0, [fixed(L)], []],
  ['propped-cantilever', 1, PROPPED, []],
  ['fixed', 3, FIXED, []],
  ['continuous', 1, [pin(0), roller(a), roller(L)], []],
  ['compound', 0, PROPPED, [a]],
  ['compound', 2, FIXED, [a]],
  ['other', 1, [fixed(0), `{type: spring, at: ${L}, ky: 1}`], []],
])('knows a %s beam, indeterminate to degree %i', (kind, degree, supports, hinges) => {
  const solution = beam(supports, [], { hinges });
  expect([solution.kind, solution.redundants.bending + solution.redundants.axial]).toEqual([kind, degree]);
});

it("letters the points from the left, passing over the author's names", () => {
  const { points } = beam([pin(0), roller(b, ', name: B')], [point(a)]);
  expect(plain(points)).toEqual([
    { name: 'A', at: '0' },
    { name: 'C', at: `${a}` },
    { name: 'B', at: `${b}` },
    { name: 'D', at: `${L}` },
  ]);
});
