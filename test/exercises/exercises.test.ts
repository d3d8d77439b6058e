import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSVGWindow } from 'svgdom';
import { describe, expect, it } from 'vitest';
import { decodeImage } from '../../src/check/image.js';
import { chooseVariants } from '../../src/exercises/choose-variants.js';
import { shuffledCombinations } from '../../src/exercises/shuffle.js';
import { drawStructure } from '../../src/figure/draw-structure.js';
import { readStructure } from '../../src/read/read-file.js';
import { checkExpectations } from '../../src/results/expectations.js';
import { solveStructure } from '../../src/solve/solve-structure.js';
import { beamfig, listFiles, tempFolder } from '../support/cli.js';

const manual = readFileSync(new URL('../../docs/exercises.md', import.meta.url), 'utf8');
const [SPAN, PORTAL] = [...manual.matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);

const varying = (block, more = '') => `${SPAN.replace(/vary:\n( .*\n)+/, `vary: ${block}\n`)}${more}`;
const solve = (yaml, set = []) => solveStructure(readStructure(yaml, { set }));
const setOf = (yaml, count, seed = 1n) =>
  chooseVariants({ count, seed, tolerance: 0.01, solve: (set) => solve(yaml, set), draw: drawStructure });
const valuesOf = ({ varied }) => Object.fromEntries(varied.map(({ name, value }) => [name, value]));
const close = (values) => values.map((value) => expect.closeTo(value, 8));

/** Holds every answer of a few variants against a closed form. */
function expectAnswers(yaml, count, closedForm) {
  const { exercises } = setOf(yaml, count);
  for (const exercise of exercises) {
    expect(exercise.questions.flatMap(({ answers }) => answers)).toEqual(close(closedForm(valuesOf(exercise))));
  }
  return exercises[0];
}

describe('the set', () => {
  it('follows the published output of SplitMix64', () => {
    // Its first word from the seed 0 is 0xe220a8397b1dcdaf.
    const hex = [...'0123456789abcdef'];
    expect(shuffledCombinations([hex, hex, hex, hex], 0n).next().value.reverse().join('')).toBe('cdaf');
  });

  it('goes through every combination once', () => {
    const all = [...shuffledCombinations([[...'abc'], [...'12345']], 7n)].map((one) => one.join(''));
    expect([all.length, new Set(all).size]).toEqual([15, 15]);
  });

  it('keeps its first variants when it grows, and changes with the seed', () => {
    const values = (count, seed) => setOf(SPAN, count, seed).exercises.map(valuesOf);
    expect(values(8, 1n).slice(0, 3)).toEqual(values(3, 1n));
    expect(values(3, 2n)).not.toEqual(values(3, 1n));
  });

  it('meets the conditions', () => {
    const yaml = varying('{L: [4, 6], a: {from: 50, to: 300 cm, step: 50}, where: [1 <= a < L/2, a != 2 and L > 0]}');
    const pairs = setOf(yaml, 5).exercises.map(
      ({ solved }) => `${solved.file.beam.length} ${solved.file.beam.loads[0].at}`,
    );
    expect(pairs.sort()).toEqual(['4 1', '4 1.5', '6 1', '6 1.5', '6 2.5']);
  });

  it('leaves out an unstable variant, and says so', () => {
    const yaml = varying('{a: [0, 3, 6]}')
      .replace('roller, at: L', 'roller, at: a')
      .replace('point, at: a', 'point, at: L');
    const { exercises } = setOf(yaml, 2);
    expect(exercises.map((one) => valuesOf(one).a).sort()).toEqual([3, 6]);
    expect(() => setOf(yaml, 3)).toThrow(/only 2 of the 3.*\n.*the variant with a = 0 is left out/);
  });

  it('holds a name that --set gives', () => {
    expect(readStructure(SPAN, { set: ['let.L=7'] }).variation.names[0].values).toEqual(['7']);
  });
});

describe('the answers', () => {
  it('of a beam', () => {
    expectAnswers(SPAN, 6, ({ L, a, P }) => {
      const [left, right] = [(P * (L - a)) / L, (P * a) / L];
      return [left, right, Math.max(left, right), left * a];
    });
  });

  it('of a frame, chosen by expect', () => {
    expect(checkExpectations(solve(PORTAL))).toEqual([]);
    expectAnswers(PORTAL, 3, ({ h, b, H }) => [(H * h) / b, H * h]);
  });

  it('of a truss', () => {
    const yaml = `
let: {h: 2}
vary: {h: [1.5, 2]}
nodes: {A: [0, 0], B: [4, 0], C: [2, h]}
members: [A-B-C-A]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: 10}]`;
    expectAnswers(yaml, 2, ({ h }) => [5, 0, 5, 10 / h, ...Array(2).fill((-5 * Math.hypot(2, h)) / h)]);
  });

  it('of an influence line and a moving load', () => {
    const yaml = varying('{L: [8, 10]}', 'influence: [{what: M, at: a}]\n').replace(/loads.*/, '');
    expectAnswers(yaml, 2, ({ L }) => [(2 * (L - 2)) / L, 0]);
    expectAnswers(`${yaml}moving: {axles: [P]}`, 2, ({ L }) => [(24 * (L - 2)) / L, 0, 12, 3 * L]);
  });

  it('of find', () => {
    const more = 'find: {symbol: Q, what: M, at: a, value: 8}\n';
    const yaml = varying('{L: [4, 6]}', more).replace('value: P', 'value: Q');
    for (const one of setOf(yaml, 2).exercises) {
      const { L } = valuesOf(one);
      expect(one.questions[0].answers).toEqual(close([(4 * L) / (L - 2)]));
    }
  });

  it('are in the units and the signs of the figure', () => {
    const more = `EI: 1000
figure: {convention: right-hand, units: {force: N}}
expect: [{what: V, at: 0, value: 8}, {what: deflection, at: a, value: 0}]`;
    const { questions } = expectAnswers(varying('{L: [4, 5]}', more), 2, ({ L }) => [
      (-12000 * (L - 2)) / L,
      (-12 * 4 * (L - 2) ** 2) / (3 * L),
    ]);
    expect(questions.map(({ unit }) => unit)).toEqual(['N', 'mm']);
    expect(questions[0].sign).toContain('counter-clockwise');
  });
});

describe('refusals', () => {
  it.each([
    ['{Q: [1]}', '"Q" is not a name under let'],
    ['{L: 4..8}', 'needs a list of values or a range'],
    ['{L: [4 kN]}', 'this is a force, but "L" is a length'],
    ['{L: {from: 8, to: 4}}', '"to" is less than "from"'],
    ['{L: {from: 4, to: 8, step: 0}}', 'greater than zero'],
    ['{L: {from: 4, to: 4.5}}', 'needs a "step"'],
    ['{L: {from: 1, to: 1e9}}', 'more values than the limit'],
    ['{a: {from: 1, to: L}}', 'cannot use names'],
    ['{L: [4], where: a}', 'is not a condition'],
    ['{L: [4], where: a < q}', 'unknown name "q"'],
    ['{L: [4], where: P < 2 m}', 'compares a force with a length'],
    ['{where: a < L}', 'gives no name any values'],
  ])('every command refuses %s', (block, message) => {
    expect(() => readStructure(varying(block))).toThrow(message);
  });

  it('refuses a bare number for a name with a unit of its own', () => {
    expect(() => readStructure(varying('{P: [500]}').replace('12 kN', '900 N'))).toThrow('this needs a unit');
  });

  it.each([
    ['{L: [4, 5], where: a > L}', 'no variant can be made'],
    ['{P: [1 kN, 1000 N, 2 kN]}', 'only 2 of the 3 variants can be made: vary gives 3 combinations, of which 1 repeat'],
  ])('exercises refuses %s', (block, message) => {
    expect(() => setOf(varying(block), 3)).toThrow(message);
  });
});

describe('the command', () => {
  async function written(yaml, ...args) {
    const cwd = tempFolder({ 'span.yaml': yaml });
    const run = await beamfig(['exercises', 'span.yaml', '-n', '2', ...args], { cwd });
    return { ...run, files: listFiles(cwd), read: (name) => readFileSync(join(cwd, `span-${name}`), 'utf8') };
  }

  it('gives no answer away on the sheet', async () => {
    const more = 'description: secret\nfigure: {text: text, notes: [{panel: moment, at: a, text: secret}]}';
    const { read } = await written(varying('{L: [7, 9]}', more));
    for (const answer of ['8.571', '17.14', '9.333', '18.67']) {
      expect(read('key.html')).toContain(answer);
      expect(read('sheet.html').replace(/ (d|x|y)="[^"]*"/g, '')).not.toContain(answer);
    }
    expect(read('sheet.html')).not.toContain('secret');
  });

  it('writes nothing where there are too few variants', async () => {
    expect(await written(varying('{L: [7]}'))).toMatchObject({ status: 2, files: ['span.yaml'] });
  });

  it('keeps the title as text in every format', async () => {
    const { read, files } = await written(
      SPAN.replace(/title.*/, `title: '<b>]]> & \\x/y'`),
      '--format',
      'html,tex,md,moodle',
    );
    for (const name of ['sheet.html', 'key.html', 'sheet.md', 'key.md', 'moodle.xml'])
      expect(read(name)).not.toContain('<b>');
    expect(read('sheet.tex')).not.toContain('\\x/');
    expect(read('moodle.xml')).toContain('$course$/top/‹b›]]› &amp; \\x∕y/(a) vertical reaction');
    expect(files).toContain(/\]\((.*\.svg)\)/.exec(read('sheet.md'))[1]);
  });

  it('writes a bank with each value where Moodle looks for it', async () => {
    const { read } = await written(varying('{L: [4, 8]}'), '--format', 'moodle', '--tolerance', '2');
    const { documentElement } = createSVGWindow().document;
    documentElement.innerHTML = read('moodle.xml').replace(/^<\?xml.*\n/, '');
    const at = (node, ...path) =>
      path.reduce((one, name) => [...one.children].find(({ nodeName }) => nodeName === name), node);
    const questions = [...at(documentElement, 'quiz').children];
    expect(questions.map((one) => one.getAttribute('type')).join()).toBe(
      Array(4).fill('category,numerical,numerical').join(),
    );
    const moments = questions.slice(-2).map((question) => {
      const file = at(question, 'questiontext', 'file');
      expect(decodeImage(Buffer.from(file.textContent, 'base64')).width).toBe(1134);
      expect(at(question, 'questiontext', 'text').textContent).toContain(
        `src="@@PLUGINFILE@@/${file.getAttribute('name')}"`,
      );
      expect(at(question, 'name', 'text').textContent).toMatch(/00\d \(d\)$/);
      expect(at(question, 'answer').getAttribute('fraction')).toBe('100');
      return ['text', 'tolerance'].map((name) => at(question, 'answer', name).textContent).join(' ± ');
    });
    expect(moments.sort()).toEqual(['12 ± 0.24', '18 ± 0.36']);
  });
});
