import { beforeEach, describe, expect, it } from 'vitest';
import { drawFigure } from '../../../src/figure/draw-figure.js';
import { BeamError } from '../../../src/model/diagnostics.js';
import { checkExpectations } from '../../../src/results/expectations.js';
import { resultsOf } from '../../../src/results/json.js';
import { solved } from './beam-text.js';
import { randomFile, randomValues, restartRandomFiles, withValues } from './random-files.js';

beforeEach(restartRandomFiles);

const SIMPLE = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const CANTILEVER = 'length: L\nsupports: [{type: fixed, at: 0}]';
const AT_A = 'loads: [{type: point, at: a, value: P}]';
const UNIFORM = 'loads: [{type: uniform, value: w}]';

const inSymbols = (...lines: string[]) => solved(lines.join('\n'), 'figure.values=symbolic');
const formulas = (...lines: string[]) => resultsOf(inSymbols(...lines), { symbolic: true });
const misses = (...lines: string[]) => checkExpectations(inSymbols(...lines)).map(({ message }) => message);
const labels = (beam, panel: string) =>
  drawFigure(beam)
    .panels.find(({ name }) => name === panel)
    .marks.flatMap((mark) => (mark.kind === 'label' ? [mark.content.text.replace(/\s/g, ' ')] : []));

function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof BeamError) return error.diagnostics[0];
    throw error;
  }
  throw new Error('The beam was not refused.');
}

describe('formulas as a handbook prints them', () => {
  it('use a name from let where that is shorter', () => {
    const { reactions, extremes, assumes } = formulas('let: {L: 10, a: 6, b: L - a}', SIMPLE, AT_A);
    expect(reactions.map(({ Fy }) => Fy)).toEqual(['P*b/L', 'P*a/L']);
    expect(extremes.M.max).toEqual({ at: 'a', value: 'P*a*b/L' });
    expect(assumes).toEqual(['a < L', 'a > b']);
    expect(formulas('let: {L: a + b}', SIMPLE, AT_A).extremes.M.max.value).toBe('P*a*b/L');
  });

  it('are factored, and have their roots in closed form', () => {
    expect(formulas(CANTILEVER, AT_A).extremes.deflection.min.value).toBe('-P*a^2*(3*L - a)/(6*EI)');
    expect(formulas(SIMPLE, 'loads: [{type: uniform, to: a, value: w}]').reactions[0].Fy).toBe('w*a*(2*L - a)/(2*L)');
    const triangle = formulas(SIMPLE, 'loads: [{type: linear, start: 0, end: w}]');
    expect(triangle.extremes.M.max).toEqual({ at: 'L/sqrt(3)', value: 'w*L^2/(9*sqrt(3))' });
    expect(triangle.extremes.deflection.min.at).toMatch(/^0\.519329\d+\*L$/);
  });

  it('take the case a ≥ b where the sample numbers have a = b', () => {
    const { extremes, assumes } = formulas('let: {a: 2, b: 2, L: a + b}', SIMPLE, AT_A);
    expect(extremes.deflection.min.at).toMatch(/^sqrt\(a\*\(L \+ b\)\/3\)$/);
    expect(assumes).toEqual(['a >= b']);
  });

  it('have a symbol for an angle, and say which signs they assume', () => {
    const { reactions, assumes } = formulas(
      'let: {P: -3}',
      CANTILEVER,
      'loads: [{type: point, at: L, value: P, angle: alpha}]',
    );
    expect(reactions[0]).toMatchObject({ Fx: '-P*cos(alpha)', Fy: 'P*sin(alpha)', Mz: 'P*L*sin(alpha)' });
    expect(assumes).toEqual(['P < 0', 'alpha < 90']);
  });

  it('give the unknown of find', () => {
    const loads = 'loads: [{type: uniform, value: w}, {type: point, at: a, value: -F}]';
    const { found } = formulas(CANTILEVER, loads, 'find: {symbol: F, what: deflection, at: L, value: 0}');
    // wL⁴/8 = Fa²(3L − a)/6
    expect(found.value).toBe('3*w*L^4/(4*a^2*(3*L - a))');
  });

  it('name a modulus that is given as a number', () => {
    const lines = [
      'let: {L: 2 m, P: 5 kN, B: 80 mm, H: 160 mm}',
      CANTILEVER,
      'E: 210 GPa',
      'I: B*H^3/12',
      'loads: [{type: point, at: L, value: P}]',
    ];
    const { value } = formulas(...lines).extremes.deflection.min;
    expect(value).toMatch(/^-4\*P\*L\^3\/\((?:[BE]|H\^3|\*){5}\)$/);
    expect(misses(...lines, `expect: [{what: deflection, at: min, value: ${value}}]`)).toEqual([]);
  });

  it('can all be pasted back into expect', () => {
    for (let count = 0; count < 25; count++) {
      const [file, values] = [randomFile(), { ...randomValues(1.2), L: '9 m', a: '2300 mm', P: '11 kN' }];
      const { reactions, extremes, contraflexure } = resultsOf(solved(withValues(file, values)), { symbolic: true });
      const answers = [
        ...reactions.map(({ at, Fy }) => ({ what: 'Fy', at, value: Fy })),
        ...Object.entries(extremes).flatMap(([what, both]) =>
          ['max', 'min'].map((at) => ({ what, at, value: both[at].value })),
        ),
        ...contraflexure.map((value) => ({ what: 'contraflexure', value })),
      ];
      const text = withValues(file, values, { expect: answers.filter(({ value }) => value !== null) });
      expect(checkExpectations(solved(text)), text).toEqual([]);
    }
  });

  it('are refused past the limit of size', () => {
    const ends = Array.from(
      { length: 8 },
      (_, count) => Array.from({ length: count }, (_, index) => `L${index + 1}`).join(' + ') || '0',
    );
    const supports = `supports: [${ends.map((at) => `{type: pin, at: ${at}}`).join(', ')}]`;
    expect(refusal(() => formulas(`length: ${ends.at(-1)}`, supports, UNIFORM)).message).toContain('limit of size');
  });
});

describe('a file without sample numbers', () => {
  it('gets proportions that put its points in order', () => {
    const { beam } = inSymbols(SIMPLE, 'loads: [{type: uniform, from: a, to: L - c, value: w}]').solution;
    const [{ from, to }] = beam.loads;
    const gaps = [from, to.sub(from), beam.length.sub(to)].map((gap) => gap.div(beam.length).valueOf());
    expect(Math.min(...gaps)).toBeGreaterThan(0.15);
  });

  it('is refused if the order of two points is open, with a line that settles it', () => {
    const loads = 'loads: [{type: point, at: a, value: P}, {type: point, at: b, value: Q}]';
    const { line, message, hint } = refusal(() => formulas(SIMPLE, loads));
    expect([line, message]).toEqual([3, 'the order of the positions a and b is not settled']);
    expect(formulas(/let: .*/.exec(hint)[0], SIMPLE, loads).reactions[1].Fy).toMatch(
      /^(\(P\*a \+ Q\*b\)\/L|P\*a\/L \+ Q\*b\/L)$/,
    );
  });

  it.each([
    ['wL', 'w*L'],
    ['5 KN', 'kN'],
    ['sin30', 'brackets'],
  ])('still refuses the slip %s', (value, advice) => {
    expect(refusal(() => formulas(SIMPLE, `loads: [{type: point, at: L/2, value: ${value}}]`)).hint).toContain(advice);
  });
});

describe('expect in a symbolic file', () => {
  const answer = (what: string, at: string, value: string) => `expect: [{what: ${what}, at: ${at}, value: ${value}}]`;

  it('misses a formula that is right only for the sample numbers', () => {
    expect(misses('let: {L: 4, a: 2, P: 3}', SIMPLE, AT_A, answer('M', 'max', 'P*L/4'))).toEqual([
      'expected M max to be P*L/4, but it is P*a*(L - a)/L',
    ]);
  });

  it.each([
    ['M', 'max', '45'],
    ['M', 'max', 'w*L^2*(sin(20)^2 + cos(20)^2)/8'],
    ['slope', '0', '-w*L^3/(24*EI)'],
    ['slope', '0', '-w*L^3/24'],
  ])('accepts %s at %s as %s', (what, at, value) => {
    expect(misses('let: {L: 6, w: 10}', SIMPLE, UNIFORM, answer(what, at, value))).toEqual([]);
  });

  it('accepts rounded decimals for an irrational result alone', () => {
    const triangle = 'loads: [{type: linear, start: 0, end: w}]';
    expect(misses(SIMPLE, triangle, answer('deflection', 'min', '-0.00652*w*L^4/EI'))).toEqual([]);
    expect(misses(SIMPLE, triangle, answer('deflection', 'min', '-0.00662*w*L^4/EI'))).toHaveLength(1);
    expect(misses(SIMPLE, triangle, answer('Fy', '0', '0.1667*w*L'))).toHaveLength(1);
  });
});

describe('functions and pi', () => {
  const force = (value: string, names = '{}') =>
    resultsOf(
      solved(
        `let: ${names}\nlength: 1\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: "${value}"}]`,
      ),
      { exact: true },
    ).reactions[0].Fy;

  it.each([
    ['sqrt(2)', Math.SQRT2],
    ['2√3', 2 * Math.sqrt(3)],
    ['2^1.5', 2 ** 1.5],
    ['10*cos(20)', 10 * Math.cos(Math.PI / 9)],
    ['tan(60 deg)', Math.sqrt(3)],
    ['pi', Math.PI],
    ['sqrt(2) kN', Math.SQRT2],
  ])('give %s as a decimal', (value, number) => {
    expect(force(value)).toBeCloseTo(number, 13);
  });

  it.each([
    ['sqrt(9/4)', '3/2'],
    ['sin(30)', '1/2'],
    ['sin(pi/6)', '1/2'],
    ['sqrt((3 kN)^2 + (4 kN)^2)', '5'],
  ])('keep %s exact', (value, fraction) => {
    expect(force(value)).toBe(fraction);
  });

  it('give way to the names of the file', () => {
    expect(force('pi + sin + 2*sqrt', '{pi: 3, sin: 4, sqrt: 5}')).toBe('17');
  });

  it('read an angle with pi in radians', () => {
    const [load] = solved(
      'length: 1\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 1, value: 1, angle: pi/3}]',
    ).file.beam.loads;
    expect(load.angle.valueOf()).toBe(60);
  });
});

describe('figures', () => {
  it('give a section by its own symbol', () => {
    const beam = inSymbols(
      'let: {L: 4, a: 1.3, P: 10}',
      CANTILEVER,
      'loads: [{type: point, at: L, value: P}]',
      'figure: {panels: [{section: a}]}',
    );
    expect(labels(beam, 'section').at(-1)).toBe('At x = a: N = 0, V = P, M = −P(L − a)');
  });

  it('name a long formula on the diagram, and list it with its condition', () => {
    const beam = inSymbols('let: {L: 10, a: 6}', SIMPLE, AT_A, 'figure: {panels: [deflection]}');
    expect(labels(beam, 'deflection')).toEqual(
      expect.arrayContaining(['y_1', expect.stringMatching(/^y_1 = P.*√/), 'for a > L/2']),
    );
  });

  it('write the equation of each interval, in symbols or in numbers', () => {
    const lines = [
      'let: {L: 5, a: 2, P: 10, b: L - a}',
      SIMPLE,
      AT_A,
      'figure: {equations: true, panels: [moment, deflection]}',
    ];
    expect(labels(inSymbols(...lines), 'moment').slice(-4)).toEqual([
      '0 < x < a',
      'M = Pbx/L',
      'a < x < L',
      'M = Pa(L − x)/L',
    ]);
    expect(labels(inSymbols(...lines), 'deflection')).toContain('y = −Pbx(L² − b² − x²)/6EIL');
    expect(labels(solved(lines.join('\n')), 'moment').slice(-4)).toEqual([
      '0 < x < 2 m',
      'M = 6x',
      '2 < x < 5 m',
      'M = 20 − 4x',
    ]);
    expect(labels(solved(lines.join('\n'), 'figure.origin=right'), 'moment').slice(-4)).toEqual([
      '0 < x < 3 m',
      'M = 4x',
      '3 < x < 5 m',
      'M = 30 − 6x',
    ]);
  });

  it('keep the equations out of an exercise', () => {
    expect(labels(inSymbols(SIMPLE, AT_A, 'figure: {equations: true, blank: true}'), 'moment')).toEqual(['M']);
  });
});
