import { describe, expect, it } from 'vitest';
import { resultsText } from '../../src/cli/commands/solve/results-text.js';
import { explain, read, solve } from '../../src/index.js';
import { isPerEI } from '../../src/model/beam.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { figureOf, textsOf } from '../support/figures.js';
import { frameResults, solvedFrame } from '../support/frames.js';
import { SPAN, solved } from '../support/reading.js';

const stepped = (first, second, key = 'EI') => `length: 4
${key}: [{to: 2, value: ${first}}, {from: 2, value: ${second}}]
supports: [{type: fixed, at: 0}]
loads: [{type: point, at: 4, value: 3}]
figure: {panels: [beam, deflection]}
`;

// By a unit load, the tip sinks 3·(56/3)/(2EI) + 3·(8/3)/EI = 36/EI.
describe.each([
  ['with no size', stepped('2*EI', 'EI')],
  ['with a 1 in its place', `let: {EI: 1}\n${stepped('2EI', 'EI')}`],
  ['written as I', stepped('2*I', 'I', 'I')],
])('a beam in multiples of an EI %s', (_, text) => {
  it('has deflections in multiples of 1/EI', () => {
    const answers = 'expect: [{what: deflection, at: 4, value: -36/EI}, {what: deflection, at: 4, value: -36 kN*m^3}]';
    expect(checkExpectations(solved(text + answers))).toEqual([]);
    expect(() => read(`${text}expect: [{what: deflection, at: 4, value: -36 mm}]`)).toThrow('multiple of 1/EI');
  });

  it('is labelled in multiples, whatever units are shown', () => {
    for (const set of [[], ['figure.units.length=mm']]) {
      const texts = textsOf(figureOf(text, ...set), 'beam');
      expect(texts.filter((one) => one.includes('EI'))).toEqual(['2\u2009EI', 'EI']);
    }
    expect(textsOf(figureOf(text), 'deflection').join(' ')).toMatch(/36\skN·m³\/EI/);
  });
});

it.each([
  ['let: {EI: 5000}\n', stepped('2*EI', 'EI')],
  ['let: {EI: 1}\n', stepped('1e9', 'EI')],
  ['let: {EI: 1}\n', stepped('2*EI', 'EI').replace('at: 0}', 'at: 0, settlement: 10 mm}')],
])('EI keeps a size that the file needs: %j', (names, text) => {
  expect(isPerEI(solved(names + text).solution.beam)).toBe(false);
});

it.each([
  [stepped('5000', 'EI'), 'other stretches have multiples of EI'],
  [stepped('EI + 5', 'EI'), 'no multiple of EI'],
  [stepped('2*EI', 'EI').replace('at: 0}', 'at: 0, settlement: 0.01}'), 'a settlement needs the size'],
])('refuses multiples where a size is needed: %j', (text, error) => {
  expect(() => read(text)).toThrow(error);
});

it('a symbolic beam is told how to get numbers in multiples of 1/EI', () => {
  const [text, set] = [stepped('2*EI', 'EI'), ['figure.values=symbolic']];
  expect(solved(text, { set }).file.undefinedNames).toMatchObject([{ hint: expect.stringContaining('let: {EI: 1}') }]);
  const { file, solution } = solved(`let: {EI: 1}\n${text}`, { set });
  expect([file.undefinedNames, isPerEI(solution.beam)]).toEqual([[], true]);
});

const BENT = 'nodes: {A: [0, 0], B: [0, 3], C: [4, 3]}\nsupports: [{type: fixed, at: A}]\n';
const TIP = 'loads: [{type: point, at: C, value: 3}]\n';

it('on a frame too, let: {EI: 1} is no size', () => {
  const frame = solvedFrame(`let: {EI: 1}\n${BENT}members: [{from: A, to: B, EI: 2*EI}, B-C]\n${TIP}`);
  expect(resultsText(frame, {})).toContain('/EI');
  // 12·4·3/2 from the column, and 3·4³/3 from the arm.
  expect(Number(frame.solution.displacements[2].uy)).toBe(-136);
});

it('refuses EA without EI, since the two would be added as if EI were 1', () => {
  expect(() => read(`${BENT}members: [A-B-C]\nEA: 1e5\n${TIP}`)).toThrow("EA needs the frame's stiffness EI");
});

describe('a determinate structure that is only moved needs no EI', () => {
  const HEAT = 'type: temperature, top: 0, bottom: 30, alpha: 1e-5, depth: 0.3';
  const warm = `${BENT}members: [A-B-C]\nloads: [{type: temperature, on: all, top: 50 °C, bottom: 50 °C, alpha: 12e-6/°C}]`;

  it('a frame grows by α·ΔT of its size', () => {
    expect(frameResults(warm).nodes[2]).toMatchObject({ ux: 0.0024, uy: 0.0018 });
    const texts = textsOf(figureOf(warm, 'figure.panels=[beam, deflection]'));
    expect([resultsText(solvedFrame(warm), {}), ...texts].join(' ')).not.toMatch(/EI|rigid/);
  });

  it.each([
    // κL²/8, with κ = 1e-3.
    [`${SPAN}loads: [{${HEAT}}]\n`, '-4.5 mm'],
    [SPAN.replace('at: 6}', 'at: 6, settlement: 10 mm}'), '-5.000 mm'],
  ])('a beam has true deflections: %j', (text, value) => {
    expect(checkExpectations(solved(`${text}expect: [{what: deflection, at: 3, value: ${value}}]`))).toEqual([]);
    expect(textsOf(figureOf(text, 'figure.panels=[beam, deflection]')).join(' ')).not.toContain('EI');
    expect(solve(read(text)).reactions.map(({ Fy }) => Fy)).toEqual([0, 0]);
  });

  it.each([
    `${SPAN.replace('pin', 'fixed')}loads: [{${HEAT}}]`,
    `${SPAN}loads: [{${HEAT}}, {type: uniform, value: 1}]`,
    warm.replace('at: A}', 'at: A}, {type: roller, at: C}'),
  ])('but one in which forces act does: %j', (text) => {
    expect(() => read(text)).toThrow('stiffness EI');
  });
});

describe('the worked solution', () => {
  it('of a beam in multiples of EI gives deflections over EI', () => {
    expect(explain(read(stepped('2*EI', 'EI')))).toMatch(/is \$2EI\$ over[\s\S]*-\\frac\{36[^$]*\}\{EI\}/);
  });

  it('keeps EI on both sides of the condition of find', () => {
    const text = `${stepped('2*EI', 'EI').replace('value: 3', 'value: P')}find: {symbol: P, what: deflection, at: 4, value: -60/EI}`;
    expect(explain(read(text))).toMatch(/-\\frac\{12P\}\{EI\} = -\\frac\{60\}\{EI\}[\s\S]*P &= 5~/);
  });

  it.each(['double-integration', 'macaulay'])('of a beam that only moves has no EI (%s)', (method) => {
    const heat = 'loads: [{type: temperature, top: 0, bottom: 30, alpha: 1e-5, depth: 0.3}]';
    const text = explain(read(`${SPAN}${heat}\nfigure: {panels: [deflection]}`), { method });
    expect(text).toMatch(/-0\.0045|-4\.5/);
    expect(text.replace(/data:\S+/g, '')).not.toMatch(/EI|is rigid/);
  });
});
