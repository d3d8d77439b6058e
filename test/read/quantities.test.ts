import { describe, expect, it } from 'vitest';
import { fractionText, fromDecimal } from '../../src/math/rational.js';
import { readBeam } from '../../src/read/read-beam.js';
import { expectError, meaning, plain, SPAN } from '../support/reading.js';

const defining = (text, units = '{length: m, force: N}') =>
  `length: 1\nunits: ${units}\nlet:\n  L: 6\n  a: 2 m\n  P: 5\n  q: ${text}`;
const symbolValue = (text, units?) => fractionText(readBeam(defining(text, units)).symbolValues.get('q'));
const exactly = (expected) => (expected.includes('/') ? expected : fractionText(fromDecimal(expected)));

describe('a quantity in newtons and metres', () => {
  it.each([
    ['2.5', '2.5'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['+5', '5'],
    ['–5', '-5'],
    ['1.5E-3', '0.0015'],
    ['2,5', '2.5'],
    ['0,125', '0.125'],
    ['1234,567', '1234.567'],
    ['12 500,5', '12500.5'],
    ['0.1234567890123456789012345', '0.1234567890123456789012345'],
    ['0.1 + 0.2', '0.3'],
    ['1/3', '1/3'],
    ['2 + 3*4', '14'],
    ['2(3 + 4)', '14'],
    ['10 - 4 - 3', '3'],
    ['24/4/3', '2'],
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['2^-2', '0.25'],
    ['2**3', '8'],
    ['2×10³', '2000'],
    ['6 ÷ 4', '1.5'],
    ['400 mm', '0.4'],
    ['40cm', '0.4'],
    ['1 in', '0.0254'],
    ['1 ft', '0.3048'],
    ['72 pt', '0.0254'],
    ['3 metres', '3'],
    ['2 MN', '2e6'],
    ['1 lb', '4.4482216152605'],
    ['1 lbf', '4.4482216152605'],
    ['2 kips', '8896.443230521'],
    ['3 kPa', '3000'],
    ['200 GPa', '2e11'],
    ['210 N/mm²', '2.1e8'],
    ['8e6 mm⁴', '8e-6'],
    ['5 kNm2', '5000'],
    ['5 kN·mm^2', '0.005'],
    ['5 kN m⁻¹', '5000'],
    ['5 kN m^-1', '5000'],
    ['20 kN/4 m', '5000'],
    ['5 mrad', '0.005'],
    ['(1 + 2) cm', '0.03'],
    ['2 m - 300 mm', '1.7'],
    ['6m-1m', '5'],
    ['2 + 300 mm', '2.3'],
  ])('%s is %s', (text, expected) => expect(symbolValue(text)).toBe(exactly(expected)));
});

describe('a quantity in pounds and inches', () => {
  it.each([
    ['5 ft 6 in', '66'],
    [`5'6"`, '66'],
    [`5'-6"`, '66'],
    ['5′ 6″', '66'],
    ['-5 ft 6 in', '-66'],
    ['5 ft - 6 in', '54'],
    ['3/4 in', '0.75'],
    ['6 1/2 in.', '6.5'],
    [`5'-6 1/2"`, '66.5'],
    ['2 ft-lb', '24'],
    ['2 kip·ft', '24000'],
    ['120 plf', '10'],
    ['1.2 klf', '100'],
    ['1 psi', '1'],
    ['29000 ksi', '29e6'],
    ['144 psf', '1'],
    ['0.144 ksf', '1'],
    ['254 mm', '10'],
  ])('%s is %s', (text, expected) => expect(symbolValue(text, '{length: in, force: lb}')).toBe(exactly(expected)));
});

describe('with L = 6, a = 2 m and P = 5', () => {
  const evaluated = (text) => meaning(`${defining('1')}\nloads: [{type: uniform, value: (${text})*P}]`).beam.loads[0];
  it.each([
    ['L/2', '3'],
    ['2a', '4'],
    ['2 L', '12'],
    ['2L/3', '4'],
    ['2L^2', '72'],
    ['L²', '36'],
    ['P/2L', '5/12'],
    ['L - a', '4'],
    ['-(L + a)/4', '-2'],
  ])('%s is %s', (text, expected) => expect(plain(evaluated(`(${text})/P`).coefficients)).toEqual([exactly(expected)]));

  it.each([
    ['2/3▸L', 'L may multiply or divide', 'write 2*L/3 or 2/(3*L)'],
    ['L/2 ▸m', 'm may multiply or divide', '(L/2) m'],
    ['2▸Pa', 'Pa is ambiguous', 'write P*a'],
    ['5 ft▸-6 in', 'a dash between feet and inches', '5 ft 6 in for a sum'],
    ['1▸-1/2 in', 'a dash before a fraction', '1 1/2 for a sum'],
    ['10 kNm▸-1', 'it may be a power', '^-1'],
    ['▸2.10^3', 'the point may mean "times"', '2*10'],
    ['2▸x10^3', 'unknown name', '2*10^3'],
    ['L ▸a', 'cannot follow', 'write * for a product'],
    ['L ▸mm', 'cannot follow', 'give L its unit where it is defined'],
    ['10 kN ▸down', 'cannot follow', 'direction'],
    ['10 kN ▸per m', 'cannot follow', 'kN/m'],
    ["1▸'500", 'cannot follow', 'nothing between them'],
    ['2 ▸KN/m', 'unknown unit "KN"', 'did you mean kN?'],
    ['2 ▸mN', 'unknown unit', 'for a moment, write Nm'],
    ['100 ▸tons', 'unknown unit', 'write t for a tonne'],
    ['▸kN', 'has no number before it', '2 kN'],
    ['▸(1 + 2', 'never closed', 'missing )'],
    ['1 + 2▸)', 'has no (', 'remove it'],
    ['1 +▸', 'missing at the end', 'for example'],
    ['▸2^0.25', 'whole number or a half', 'as a decimal'],
    ['2▸^a', 'a power must be a pure number', undefined],
    ['▸log(2)', 'followed by a bracket', 'tan, exp, ln and abs'],
    ['2*▸sqrt(1 - 2)', 'root of a negative number', 'signs'],
    ['▸sqrt(2 m)', 'a length has no square root', 'units'],
    ['▸sin(2 m)', 'needs an angle', 'sin(30)'],
    ['▸tan(90)', 'infinite', 'angle'],
    ['▸sin 30', 'needs brackets', 'sin(30)'],
    ['1▸½', 'cannot stand in a quantity', '1.5 or 3/2'],
    ['process▸.exit(1)', 'cannot follow', undefined],
  ])('%s is refused', (text, cause, fix) => expectError(defining(text), cause, fix));
});

describe('names', () => {
  it('may be defined in any order, in any alphabet, and keep their case', () => {
    const text =
      "length: ℓ\nlet: {ℓ: a_1 + α, a_1: 2α, α: 1, w: 2, W: 3, x': 1}\nloads: [{type: linear, start: w, end: W + x'}]";
    expect(meaning(text).beam).toMatchObject({ length: '3', loads: [{ coefficients: ['2', '2/3'] }] });
  });

  it('of points and supports stand for their positions', () => {
    const text = `length: 6
points: {C: (A + B)/2}
supports: [{type: pin, at: 1, name: A}, {type: roller, at: 5, name: B}]
loads: [{type: uniform, from: C, to: B + 500 mm, value: 1}]`;
    expect(meaning(text).beam).toMatchObject({ points: [{ name: 'C', at: '3' }], loads: [{ from: '3', to: '11/2' }] });
  });
});

describe('the parts of a beam', () => {
  it('turns each distributed load into its polynomial', () => {
    const { loads } = meaning(`${SPAN}loads:
  - {type: uniform, from: 2, total: 10, label: W}
  - {type: linear, from: 1, to: 4, start: 5, end: -1}
  - {type: polynomial, to: 2, coefficients: [1, 2000 N/m^2, 3]}`).beam;
    expect(loads).toMatchObject([
      { from: '2', to: '6', coefficients: ['5/2'], total: '10', label: 'W' },
      { from: '1', to: '4', coefficients: ['5', '-2'] },
      { from: '0', to: '2', coefficients: ['1', '2', '3'] },
    ]);
  });

  it.each(Object.entries({ right: '0', down: '90', left: '180', upward: '270' }))('points %s at %s°', (word, angle) => {
    expect(meaning(`${SPAN}loads: [{type: point, at: 1, value: 1, direction: ${word}}]`).beam.loads[0].angle).toBe(
      angle,
    );
  });

  it('multiplies E by each stretch of I, from left to right', () => {
    const text = `${SPAN}E: 200 GPa\nI: [{from: 2, value: 5000 cm^4}, {to: 2, value: 1e8 mm^4}]`;
    expect(meaning(text).beam.stiffness).toMatchObject([
      { from: '0', to: '2', value: '20000' },
      { from: '2', to: '6', value: '10000' },
    ]);
  });

  it('reads springs and settlements in their units', () => {
    const text =
      'length: 6\nEI: 1\nsupports: [{type: pin, at: 0, settlement: 5 mm}, {type: spring, at: 6, ky: 2 kN/mm, kr: 3 MNm/rad}]';
    expect(meaning(text).beam.supports).toMatchObject([{ settlement: '1/200' }, { ky: '2000', kr: '3000' }]);
  });

  it("reads sizes on the page whatever the beam's units", () => {
    const { figure } = readBeam('units: {length: ft}\nlength: 6\nfigure: {width: 127, fontSize: 0.125 in}');
    expect(figure.width).toBeCloseTo(360, 9);
    expect(figure.fontSize).toBe(9);
  });
});
