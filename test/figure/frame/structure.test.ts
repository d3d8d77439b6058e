import { describe, expect, test } from 'vitest';
import { dataOf } from '../../../src/check/inputs.js';
import { frameContext } from '../../../src/figure/frame/context.js';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { sketchOf } from '../../../src/figure/frame/sketch.js';
import { groundsOf } from '../../../src/figure/frame/structure/grounds.js';
import { boundsOf } from '../../../src/geometry/paths.js';
import { union } from '../../../src/geometry/plane.js';
import { readStructure } from '../../../src/read/read-file.js';
import { solveStructure } from '../../../src/solve/solve-structure.js';
import { figureOf, labelsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, flatten, gapTo, inkBox } from '../../support/ink.js';
import { randomTruss } from '../../support/random-frames.js';

const solve = (source: string, ...set: string[]) => solveStructure(readStructure(source, { name: 'frame.yaml', set }));
const pictureOf = (source: string, ...set: string[]) => figureOf(source, 'figure.panels=[frame]', ...set);
const wordsOf = (source: string, ...set: string[]) =>
  textsOf(pictureOf(source, ...set)).map((text) => text.replace(/\s/g, ' '));
const marksOf = (source: string, role: string, ...set: string[]) =>
  pictureOf(source, ...set).panels.flatMap(({ marks }) =>
    marks.filter((mark) => mark.kind === 'path' && mark.role === role),
  );

const PORTAL = `nodes: {A: [0, 0], B: [0, 4], C: [9, 4], D: [9, 0]}
members: [A-B-C-D]
supports: [{type: fixed, at: A}, {type: fixed, at: D}]
loads: [{type: uniform, on: BC, value: 13}]`;

describe('reactions', () => {
  const BEAM = `length: 6
supports: [{type: fixed, at: 0}, {type: fixed, at: 6}]
loads: [{type: uniform, from: 0, to: 6, value: 42.3}, {type: point, at: 2, value: 30, angle: 60}]`;

  test.each([
    ['a frame', PORTAL, 150],
    ['a narrow frame', PORTAL, 90],
    ['a beam', BEAM, 150],
    ['a narrow beam', BEAM, 80],
  ])('each name is on one line with its value in %s', (_, source, width) => {
    const labels = labelsOf(figureOf(source, `figure.width=${width}`)).filter(({ content }) =>
      /^[RHM]_?[A-D]\s*=/.test(content.text),
    );
    expect(labels).toHaveLength(6);
    for (const { content } of labels) expect(content.box.bottom - content.box.top).toBeLessThan(14);
  });
});

describe('stiffness', () => {
  const withGirder = (keys: string) => `members=[A-B, {from: B, to: C, ${keys}}, C-D]`;
  const STEEL = `${PORTAL}\nE: 200 GPa\nI: 91e6 mm^4`;

  test('I is given as I, and not as a ratio of EI', () => {
    const words = wordsOf(STEEL, withGirder('I: 200e6 mm^4'));
    expect(words.filter((text) => /^I_?\d$/.test(text)).sort()).toEqual(['I_1', 'I_1', 'I_2']);
    expect(words).toEqual(
      expect.arrayContaining([
        'E = 200 GPa',
        expect.stringMatching(/^I_1 = 91 × 10/),
        expect.stringMatching(/^I_2 = 200 × 10/),
      ]),
    );
    expect(words.join()).not.toContain('EI');
  });

  test('a multiple stays a multiple, of the size that the author named', () => {
    const words = wordsOf(`${PORTAL}\nEI: 5000`, withGirder('EI: EI/2'));
    expect(words.filter((text) => text.includes('EI')).sort()).toEqual([
      '0.5 EI',
      'EI',
      'EI',
      expect.stringMatching(/^EI = 5000/),
    ]);
  });

  test('the factors are converted with the figure', () => {
    const words = wordsOf(
      `${PORTAL}\nunits: {force: N, length: mm}\nE: 200000\nI: 4000`,
      withGirder('I: 9000'),
      'figure.units.force=kN',
    );
    expect(words).toContainEqual(expect.stringMatching(/^I_2 = 9000 mm/));
  });

  test('the data of a golden is the same whether EI or its factors are given', () => {
    expect(dataOf(solve(`${PORTAL}\nE: 2e8\nI: 1e-4`))).toEqual(dataOf(solve(`${PORTAL}\nEI: 20000`)));
  });

  test('a member shows a name of its own', () => {
    expect(wordsOf(PORTAL, withGirder('name: girder'))).toContain('girder');
    expect(wordsOf(PORTAL)).not.toContain('BC');
  });
});

test.each([
  ['frame', 'nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}\nmembers: [A-B-C]'],
  ['beam', 'length: 6\npoints: {A: 0, B: 3, C: 6}'],
])('equal springs of a %s have their value once, and others each their own', (_, layout) => {
  const springs = (last: number) =>
    textsOf(
      figureOf(`${layout}
EI: 9000
supports: [{type: pin, at: A}, {type: spring, at: B, ky: 500}, {type: spring, at: C, ky: ${last}}]
loads: [{type: point, at: B, value: 10}]`),
    )
      .filter((text) => text.startsWith('k') && !text.startsWith('kN'))
      .map((text) => text.replace(/\s/g, ''))
      .sort();
  expect(springs(500)).toEqual(['k', 'k', 'k=500kN/m']);
  expect(springs(700)).toEqual(['k=500kN/m', 'k=700kN/m']);
});

describe('loads', () => {
  const ARCH = `nodes: {A: [0, 0], B: [3, 3], C: [7, 5], D: [12, 6]}
members: [A-B-C-D]
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads: [{type: uniform, on: A-B-C-D, value: 4, per: projection}]`;

  test('a load on the projection of several members is one level band with one value', () => {
    const { top, bottom } = marksOf(ARCH, 'load distributed')
      .map(({ path }) => boundsOf(path))
      .reduce(union);
    expect(bottom - top).toBeLessThan(23);
    expect(wordsOf(ARCH).filter((text) => text === '4 kN/m')).toHaveLength(1);
  });

  test('a band that follows its members has one value too', () => {
    expect(
      wordsOf(ARCH, 'loads=[{type: uniform, on: A-B-C-D, value: 4}]').filter((text) => text === '4 kN/m'),
    ).toHaveLength(1);
  });

  test('loads on members that lie over one another stay on their own members', () => {
    const source = `nodes: {A: [0, 0], B: [0, 3], C: [0, 6], D: [4, 4], E: [4, 7]}
members: [A-B-C-E, B-D]
supports: [{type: fixed, at: A}]
loads: [{type: uniform, on: [BD, CE], value: 4, per: projection}]`;
    expect(wordsOf(source).filter((text) => text === '4 kN/m')).toHaveLength(2);
  });

  test('two loads that meet at one peak have its value once', () => {
    const loads =
      'loads=[{type: linear, on: BC, to: 3, start: 0, end: 7}, {type: linear, on: BC, from: 3, start: 7, end: 0}]';
    expect(wordsOf(PORTAL, loads).filter((text) => text === '7 kN/m')).toHaveLength(1);
  });

  test('loads on both posts are located by a chain on each side', () => {
    const loads =
      'loads=[{type: point, on: AB, at: 1.5, value: 7, direction: right}, {type: point, on: CD, at: 2.2, value: 5, direction: right}]';
    const lengths = wordsOf(PORTAL, loads).filter((text) => text.endsWith(' m'));
    expect(lengths.sort()).toEqual(['1.5 m', '1.8 m', '2.2 m', '2.5 m', '9 m']);
  });

  test('a force that is normal to a sloping member shows its right angle', () => {
    const force = (direction: string) => `loads=[{type: point, on: BC, at: 2, value: 5, direction: ${direction}}]`;
    expect(marksOf(ARCH, 'angle', force('normal'))).toHaveLength(1);
    expect(marksOf(ARCH, 'angle', force('down'))).toHaveLength(0);
  });

  test('two couples at a hinge stand on either side of it', () => {
    const source = `nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: moment, on: BC, at: C, value: 1, direction: ccw}, {type: moment, on: CD, at: C, value: 1, direction: cw}]`;
    const hinge = marksOf(source, 'hinge')
      .map(({ path }) => boundsOf(path))
      .sort((a, b) => a.top - b.top)[0];
    const sides = marksOf(source, 'load couple').map(({ path }) => {
      const { left, right } = boundsOf(path);
      return right < hinge.left ? 'left' : left > hinge.right ? 'right' : 'across';
    });
    expect(sides).toEqual(['left', 'left', 'right', 'right']);
  });
});

describe('supports', () => {
  const grounds = (source: string, ...set: string[]) =>
    groundsOf(sketchOf(frameContext(solve(source, ...set), undefined, 425), 20)).map(({ x, y }) =>
      y > 0.99 ? 'floor' : y < -0.99 ? 'ceiling' : x < -0.99 ? 'left wall' : x > 0.99 ? 'right wall' : 'slope',
    );
  const HANGERS = `nodes: {A: [0, 4], B: [3, 4], D: [0, 0], E: [3, 0]}
members: [D-E, {from: A, to: D, release: both}, {from: B, to: E, release: both}]
supports: [{type: pin, at: A}, {type: pin, at: B}, {type: roller, at: D, incline: 90}]
loads: [{type: point, on: DE, at: 1, value: 10}]`;

  test('a released end is built into a wall', () => {
    const source = `nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
members: [{from: A, to: B, release: from}, {from: B, to: C, release: to}]
supports: [{type: fixed, at: A}, {type: fixed, at: C}]
loads: [{type: point, at: B, value: 10}]`;
    expect(grounds(source)).toEqual(['left wall', 'right wall']);
  });

  test('hangers hang from one ceiling, whether they are plumb or not', () => {
    expect(grounds(HANGERS)).toEqual(['ceiling', 'ceiling', 'left wall']);
    const fan = `nodes: {A: [0, 3], B: [8, 3], C: [4, 0]}
members: [A-C-B]
truss: true
supports: [{type: pin, at: A}, {type: pin, at: B}]
loads: [{type: point, at: C, value: 10}]`;
    expect(grounds(fan)).toEqual(['ceiling', 'ceiling']);
  });

  test('a sloping leg stands on the same floor as a plumb one', () => {
    expect(grounds(PORTAL, 'nodes.A=[-2, 0]')).toEqual(['floor', 'floor']);
  });

  test('facing turns one support', () => {
    expect(grounds(PORTAL, 'supports=[{type: pin, at: A, facing: right}, {type: pin, at: D}]')).toEqual([
      'left wall',
      'floor',
    ]);
    expect(
      grounds(PORTAL, 'supports=[{type: fixed, at: A, facing: left}, {type: roller, at: C, facing: down}]'),
    ).toEqual(['right wall', 'ceiling']);
    expect(grounds(PORTAL, 'supports=[{type: pin, at: A}, {type: roller, at: B, incline: 90, facing: left}]')[1]).toBe(
      'right wall',
    );
  });

  test.each([
    ['type: roller, facing: left', 'it rolls on a level surface'],
    ['type: roller, incline: 90, facing: up', 'it rolls on a wall'],
    ['type: guided, facing: up', 'it slides up and down'],
    ['type: spring, ky: 5, facing: right', 'its spring is vertical'],
  ])('facing may not show another restraint: %s', (keys, reason) => {
    expect(() => solve(`${PORTAL}\nEI: 1000`, `supports=[{type: fixed, at: A}, {at: D, ${keys}}]`)).toThrow(reason);
  });

  test('a bar is thinner than a member that bends, as a loaded one with pinned ends does', () => {
    const widths = (...set: string[]) =>
      marksOf(HANGERS, 'beam', ...set)
        .filter((_, rank) => rank % 2 === 0)
        .map(({ stroke }) => stroke.width);
    const [first, second, girder] = widths();
    expect(first).toBe(second);
    expect(first).toBeLessThan(0.6 * girder);
    expect(widths('loads=[{type: uniform, on: AD, value: 1, direction: right}]')).toEqual([girder, second, girder]);
  });
});

describe('automatic letters', () => {
  const lettersOf = (points: string, ...set: string[]) =>
    solve(
      `length: 6
points: {${points}}
supports: [{type: pin, at: 0}, {type: roller, at: 6}]
loads: [{type: point, at: 2, value: 10}]`,
      ...set,
    )
      .solution.points.map(({ name }) => name)
      .join('');

  test("follow the case of the author's", () => {
    expect(lettersOf('a: 0, b: 6')).toBe('acb');
    expect(lettersOf('A: 0, b: 6')).toBe('ABb');
    expect(lettersOf('n: 2')).toBe('AnB');
  });

  test('stay capitals where the file names a reaction by one', () => {
    expect(lettersOf('c: 2', 'figure.reactions={names: {R_A: X}}')).toBe('AcB');
    expect(lettersOf('a: 0', 'figure.reactions={names: {R_a: X}}')).toBe('abc');
  });
});

describe('loads that meet', () => {
  const loads = (...items: string[]) => `loads=[${items.join(', ')}]`;
  const WIND = '{type: uniform, on: AB, value: 4, direction: right}';
  const PULL = '{type: point, at: B, value: 5, direction: left}';
  const boxOfRole = (source: string, role: string, ...set: string[]) =>
    marksOf(source, role, ...set)
      .map(({ path }) => boundsOf(path))
      .reduce(union);
  /** The points on the axes of the members, from left to right. */
  const cornersOf = (source: string) =>
    marksOf(source, 'beam')
      .flatMap(({ path }) => flatten(path).flat())
      .sort((a, b) => a.x - b.x);
  const headsOf = (source: string, ...set: string[]) =>
    marksOf(source, 'load distributed', ...set)
      .filter(({ fill }) => fill)
      .flatMap(({ path }) => flatten(path).map(boxAround));

  test('a band has no arrow on the line of a force, and keeps the others', () => {
    const { top, bottom } = boxOfRole(PORTAL, 'load point', loads(WIND, PULL));
    const heads = headsOf(PORTAL, loads(WIND, PULL));
    expect(heads.filter((head) => head.top < bottom && head.bottom > top)).toEqual([]);
    expect(Math.min(...heads.map((head) => head.top)) - bottom).toBeLessThan(9.5);
  });

  test('a band has no arrow inside another member', () => {
    const tee = `nodes: {A: [0, 0], B: [0, 3], C: [-2, 3], D: [4, 3]}
members: [A-B, C-B-D]
supports: [{type: fixed, at: A}]
loads: [${WIND}]`;
    const [tip] = cornersOf(tee);
    expect(Math.min(...headsOf(tee).map(({ top }) => top))).toBeGreaterThan(tip.y + 3);
  });

  test('a force at a shallow angle to a member stays on its own line', () => {
    const ramp = `nodes: {A: [0, 0], B: [9, 3], C: [12, 3]}
members: [A-B-C]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [${PULL}]`;
    const { top, bottom } = boxOfRole(ramp, 'load point');
    expect((top + bottom) / 2).toBeCloseTo(cornersOf(ramp).at(-1).y, 3);
  });

  test('a force along a column does not touch the girder beside its node', () => {
    const source = `nodes: {A: [0, 0], B: [0, 3], C: [0, 6], D: [-4, 3], E: [4, 3]}
members: [A-B-C, D-B-E]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: B, value: 5}]`;
    expect(boxOfRole(source, 'load point').bottom).toBeLessThan(cornersOf(source)[0].y - 6);
  });

  test.each(['left', 'right'])('a force to the %s keeps clear of the arc of a couple at its node', (direction) => {
    const both = loads(
      `{type: point, at: B, value: 5, direction: ${direction}}`,
      '{type: moment, at: B, value: 10, direction: cw}',
    );
    const force = boxOfRole(PORTAL, 'load point', both);
    const arc = marksOf(PORTAL, 'load couple', both).flatMap(({ path }) => flatten(path).flat());
    expect(Math.min(...arc.map((point) => gapTo(force, point)))).toBeGreaterThan(2);
  });
});

test.each([107, 120, 123, 129])('labels side by side on truss %i are 3 mm apart', (seed) => {
  const scene = drawFrame(solvedFrame(randomTruss(seed), { set: ['figure.panels=[truss]'] }));
  const boxes = labelsOf(scene).map(inkBox);
  const gaps = boxes.flatMap((a) =>
    boxes.filter((b) => b.left > a.right && b.top < a.bottom && a.top < b.bottom).map((b) => b.left - a.right),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(8.4);
});

test.each([100, 116])('the posts of truss %i have their forces the same way up', (seed) => {
  const labels = labelsOf(drawFrame(solvedFrame(randomTruss(seed))), 'axial');
  // The diagonals have theirs along them, and a post with one or two digits has them level.
  expect(labels.some(({ turned }) => turned)).toBe(true);
  expect(labels.filter(({ turned }) => turned === 90)).toEqual([]);
});
