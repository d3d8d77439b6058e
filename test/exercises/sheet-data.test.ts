import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exerciseOf, labelsOf } from '../../src/exercises/exercise.js';
import { questionText } from '../../src/exercises/sheets.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { beamfig, tempFolder } from '../support/cli.js';

/** What a student can read. Nobody measures the drawing, so its lines do not count. */
function exercise(yaml: string, set: string[] = []) {
  const { bare, statement, questions } = exerciseOf(solveStructure(readStructure(yaml, { set })), drawStructure, 4);
  const words = statement.map((sentence) => sentence.map((part) => part.name ?? part).join('')).join(' ');
  const labels = labelsOf(drawStructure(bare));
  return {
    words,
    labels,
    sheet: [...labels.toSorted(), words, ...questions.map(questionText)].join('\n'),
    answers: questions.flatMap(({ answers }) => answers.map((answer) => Number(answer.toPrecision(9)))),
  };
}

const SIMPLE = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]';
const PORTAL = 'nodes: {A: [0, 0], B: [0, <4>], C: [<6>, <5>], D: [<7>, 0]}';
const FEET = 'supports: [{type: fixed, at: A}, {type: pin, at: D}]';
const ask = (...subjects: string[]) => `expect: [${subjects.map((one) => `{${one}, value: 0}`).join(', ')}]`;

/** Each number in angle brackets is a datum that some answer depends on. */
const PROBLEMS = {
  'loads of each kind': `length: <10>
supports: [{type: pin, at: <1>}, {type: roller, at: <8>}]
loads:
  - {type: point, at: <2>, value: <10>, angle: <60>, arm: {x: <0.5>, y: <0.4>}}
  - {type: moment, at: <3>, value: <7>, direction: cw}
  - {type: linear, from: <4>, to: <6>, start: <3>, end: <5>}
  - {type: uniform, from: <7>, total: <9>}`,
  'curved and axial loads': `${SIMPLE}
loads:
  - {type: polynomial, to: 2, coefficients: [<1>, <2>, <3>]}
  - {type: function, from: 3, value: <4>*sin(x/<2>)}
  - {type: linear, start: <5>, end: <7>, direction: right}`,
  'labelled loads': `${SIMPLE}
loads:
  - {type: point, at: 1, value: <10>, label: P}
  - {type: point, at: 2, value: <20>, label: 2P}
  - {type: point, at: 3, value: <7>, label: "?"}
  - {type: moment, at: 4, value: <8>, direction: cw, label: ""}
  - {type: linear, to: 2, start: <2>, end: <5>, label: w}
  - {type: linear, from: 2, to: 4, start: 0, end: <4>, label: q_0}
  - {type: function, from: 4, value: <3>*sqrt(x), label: snow}`,
  'labelled dimensions': `length: <7>
supports: [{type: pin, at: 0}, {type: roller, at: <5>}]
loads: [{type: uniform, from: <2>, value: 10}]
figure: {dimensions: [{from: 0, to: C, label: a}, {from: C, to: B, label: b}, {from: B, to: D, label: b}]}`,
  'too few dimensions': `length: <7>
supports: [{type: pin, at: 0}, {type: roller, at: <5>}]
loads: [{type: uniform, from: <2>, value: 10}]
figure: {dimensions: [{from: 0, to: B, label: a}]}`,
  stiffness: `${SIMPLE}\nEI: <5000>\nloads: [{type: uniform, value: <2>}]\n${ask('what: deflection, at: min')}`,
  'steps, springs and supports that move': `length: 9
E: <200> GPa
I: [{to: <2>, value: <80>e6 mm^4}, {from: <2>, value: <50>e6 mm^4}]
supports: [{type: fixed, at: 0, rotation: <0.002>}, {type: roller, at: 5, settlement: <10> mm, kr: <900>}, {type: spring, at: 9, ky: <700>}]
hinges: [{at: <7>, kr: <400>}]
loads: [{type: uniform, value: 3}]`,
  'axial stiffness': `length: 6
EA: [{to: 2, value: <4000>}, {from: 2, value: <7000>}]
supports: [{type: pin, at: 0}, {type: pin, at: 6}]
loads: [{type: point, at: 3, value: 10, angle: 30}]`,
  'an inclined roller': `length: 6
EI: <3000>
EA: <5000>
supports: [{type: pin, at: 0}, {type: roller, at: 6, incline: <30>}]
loads: [{type: point, at: 3, value: 10}]
${ask('what: deflection, at: 3')}`,
  temperature: `length: 6
E: <200> GPa
section: {shape: T, b: <100> mm, h: <120> mm, tf: <20> mm, tw: <10> mm}
supports: [{type: fixed, at: 0}, {type: pin, at: 6}]
loads: [{type: temperature, to: <4>, top: <10> °C, bottom: <40> °C, alpha: <12>e-6/°C, label: fire}]`,
  'a section by its properties': `${SIMPLE}
section: {I: <1>e-4, top: <0.1>, bottom: <0.2>, A: <0.01>}
loads: [{type: point, at: 3, value: 10, angle: 30}]
${ask('what: tension', 'what: compression')}`,
  'a section by its shape': `${SIMPLE}
section: {shape: I, b: <100> mm, h: <200> mm, tf: <12> mm, tw: <8> mm}
loads: [{type: self-weight, density: <7850> kg/m^3}]
${ask('what: tension', 'what: shear')}`,
  masses: `${SIMPLE}\ngravity: <10>\nloads: [{type: point, at: 3, value: <200> kg}]`,
  'answers in tonnes': `${SIMPLE}\ngravity: <10>\nloads: [{type: point, at: 3, value: 8}]\nfigure: {units: {force: t}}`,
  'a long vehicle': `${SIMPLE}
moving: {axles: [<35>, <145>, <120>], spacing: [<4>, <2>], lane: <9>, patch: {value: <60>, length: <2>, gap: <1>}}
influence: [{what: M, at: 1}, {what: Fy, at: 0}, {what: V, at: 5}]`,
  'a vehicle that is not drawn': `${SIMPLE}\nmoving: {axles: [<35>, <45>], spacing: <2>}\nfigure: {vehicle: none}`,
  'an unknown load': `${SIMPLE}
EI: <5000>
loads: [{type: polynomial, coefficients: [<1>, P, <0.5>]}, {type: point, at: 2, value: P + <4>, label: P}]
find: {symbol: P, what: deflection, at: <3>, value: -<200> mm}`,
  'a frame': `${PORTAL}
EI: <5000>
EA: <90000>
members: [A-B, {from: B, to: C, EI: <8000>}, C-D]
supports: [{type: fixed, at: A, settlement: <10> mm}, {type: pin, at: D, kr: <600>}]
loads:
  - {type: point, on: BC, at: <2>, value: <10>, label: F}
  - {type: linear, on: AB, start: <2>, end: <6>, direction: right, label: w}
  - {type: temperature, on: CD, top: <10> °C, bottom: <30> °C, alpha: <12>e-6/°C, depth: <300> mm}
figure: {dimensions: [{from: A, to: D, label: L}]}`,
  'a frame with multiples of EI': `${PORTAL}
members: [A-B, {from: B, to: C, EI: <2>*EI}, C-D]
${FEET}
loads: [{type: function, on: BC, value: <3>*sqrt(x), label: q}, {type: point, at: B, value: <5>, angle: <30>}]`,
  'a truss': `nodes: {A: [0, 0], B: [<4>, 0], C: [<2>, <3>]}
EA: <50000>
members: [A-B, {from: B, to: C, EA: <70000>}, C-A]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: <10> t}]
gravity: <10>
${ask('what: uy, at: C')}`,
};

const DATUM = /<([\d.]+)>/g;
/** Equal data are one datum. */
const filled = (problem: string, changed?: string) =>
  problem.replace(DATUM, (_, datum) => (datum === changed ? Number((datum * 1.05).toPrecision(6)) : datum));

/** Once a file has a name, a symbolic figure writes its stiffness as a symbol too. */
const withName = (problem: string, changed?: string) => filled(`let: {z: 1}\n${problem}`, changed);

describe('two variants whose sheets are equal have equal answers', () => {
  const looks = [
    ['as usual', filled, []],
    ['with all switched off', filled, ['values=none', 'digits=1', 'show.dimensions=false', 'show.letters=false']],
    ['in symbols', withName, ['values=symbolic']],
  ] as const;
  const cases = Object.entries(PROBLEMS).flatMap(([name, problem]) =>
    looks
      // Moving loads have no formulas, and formulas stay in the units of the file.
      .filter(([look]) => !(look === 'in symbols' && /moving|units/.test(problem)))
      .map(([look, fill, options]) => ({ name, look, problem, fill, set: options.map((one) => `figure.${one}`) })),
  );

  it.each(cases)('$name, $look', ({ problem, fill, set }) => {
    const first = exercise(fill(problem), set);
    for (const datum of new Set([...problem.matchAll(DATUM)].map(([, one]) => one))) {
      const other = exercise(fill(problem, datum), set);
      expect(other.answers, `the answers depend on ${datum}`).not.toEqual(first.answers);
      expect(other.sheet, `the sheet gives ${datum}`).not.toEqual(first.sheet);
    }
  });

  it.each([
    [`${SIMPLE}\nmoving: {axles: [35, 90], spacing: 2, heading: <>}\ninfluence: [{what: M, at: 1}]`, 'left', 'right'],
    [
      'length: 6\nsupports: [{type: fixed, at: 0}, {type: roller, at: 6}]\nhinges: [3]\nloads: [{type: moment, at: 3, value: 9, direction: cw, side: <>}]',
      'left',
      'right',
    ],
    [
      `${filled(PORTAL)}\nmembers: [A-B-C-D]\n${FEET}\nloads: [{type: uniform, on: BC, value: 4, per: <>}]`,
      'length',
      'projection',
    ],
    [
      `${filled(PORTAL)}\nmembers: [A-B-C-D]\nhinges: [B]\n${FEET}\nloads: [{type: moment, on: <>, at: B, value: 4, direction: cw}]`,
      'AB',
      'BC',
    ],
  ])('where they differ in a word, %#', (problem, ...words) => {
    const [first, other] = words.map((word) => exercise(problem.replace('<>', word)));
    expect(other.answers).not.toEqual(first.answers);
    expect(other.words).not.toEqual(first.words);
  });
});

describe('labels', () => {
  const labelled = (loads: string, more = '') => exercise(`let: {P: 12, w: 4}\n${SIMPLE}\nloads: [${loads}]\n${more}`);

  it('get their values from what they label', () => {
    const { words, labels } = labelled(
      '{type: point, at: 2, value: -2*P, label: 2P}, {type: uniform, value: w, label: q}',
      'figure: {dimensions: [{from: 0, to: 2, label: L/3}, {from: 2, to: 6, label: b}]}',
    );
    expect(words).toBe('Take P = 12 kN, q = 4 kN/m, L = 6 m and b = 4 m.');
    expect(labels).toEqual(expect.arrayContaining(['2P', 'q', 'L/3', 'b']));
  });

  it('give way to the numbers where they are not true, or not enough', () => {
    const { words, labels } = labelled(
      '{type: point, at: 2, value: 2*P, label: P}, {type: linear, from: 3, start: w, end: 3*w, label: w}',
    );
    expect(words).toBe('');
    expect(labels).toEqual(expect.arrayContaining(['24 kN', '4 kN/m', '12 kN/m']));
  });

  it('do not give the unknown away', () => {
    const { sheet } = labelled(
      '{type: point, at: 3, value: Q, label: Q}',
      'find: {symbol: Q, what: M, at: 3, value: 55.5}',
    );
    expect(sheet).not.toContain('37');
  });
});

it('says what a name stands for where a symbolic figure does not', () => {
  const { words } = exercise(`let: {k: 12e-6, d: 0.3}\nvary: {d: [0.3]}\n${SIMPLE}\nEI: 5000
loads: [{type: temperature, top: 10, bottom: 40, alpha: k, depth: d}]
figure: {values: symbolic}
${ask('what: deflection, at: min')}`);
  expect(words).toContain('α = 12 × 10⁻⁶ and h = 300 mm');
});

it('does not repeat what the figure prints', () => {
  const { words, labels } = exercise(
    'length: 6\nEI: 5000\nsupports: [{type: fixed, at: 0}, {type: roller, at: 6, settlement: 10 mm}]',
  );
  expect([words, labels]).toEqual(['', expect.arrayContaining(['EI = 5000 kN·m²'])]);
});

it('has the same data on the sheet and in the Moodle question', async () => {
  const yaml = `let: {L: 4}\nvary: {L: [4]}\ngravity: 10\n${SIMPLE.replaceAll('6', 'L')}
moving: {axles: [3 t, 14 t, 15 t], spacing: 4.3}`;
  const cwd = tempFolder({ 'a.yaml': yaml });
  await beamfig(['exercises', 'a.yaml', '-n', '1', '--format', 'md,moodle'], { cwd });
  for (const name of ['a-sheet.md', 'a-moodle.xml']) {
    const written = readFileSync(join(cwd, name), 'utf8');
    for (const datum of ['3 t, 14 t and 15 t', '4.3 m and 4.3 m', '= 10 m/s²']) expect(written).toContain(datum);
  }
});
