import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawFrame } from '../../../src/figure/frame/draw-frame.js';
import { grown, overlap } from '../../../src/geometry/plane.js';
import { sceneToSvg } from '../../../src/output/svg.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, faultsOf, flatten } from '../../support/ink.js';

const example = (name) => readFileSync(`beams/${name}.yaml`, 'utf8');
/** With k = h/L, the corners take wL²/(6(k + 2)) = 27, the feet half of that, and the middle wL²/8 − 27. */
const PORTAL = example('frames/fixed-portal');
const PRATT = example('trusses/pratt');
const STAIR = example('frames/stair');

const partOf = (scene, panel, role, member) =>
  flatten(pathsOf(scene, panel, role).find((mark) => mark.member === member).path).flat();
const numbersIn = (scene, panel) =>
  textsOf(scene, panel)
    .filter((text) => /^−?[\d.]+$/.test(text))
    .sort();
/** From the tail of each straight arrow to its tip. */
const arrowsOf = (scene, panel, role) =>
  pathsOf(scene, panel, role)
    .filter(({ path, fill }) => !fill && path.every(([letter]) => letter !== 'C'))
    .flatMap(({ path }) => flatten(path))
    .map(([a, b]) => `${Math.sign(Math.round(b.x - a.x))},${Math.sign(Math.round(a.y - b.y))}`.replaceAll('-0', '0'));

describe('a portal', () => {
  const scene = figureOf(PORTAL);

  it('has the structure, and three diagrams to one scale', () => {
    expect(scene.panels.map(({ name }) => name)).toEqual(['beam', 'axial', 'shear', 'moment']);
    const [axial, shear, moment] = ['axial', 'shear', 'moment'].map((panel) =>
      boxAround(partOf(scene, panel, 'axis', 'BC')),
    );
    expect(shear.top).toBeCloseTo(axial.top);
    expect(shear.left).toBeGreaterThan(axial.right);
    for (const one of [shear, moment]) expect(one.right - one.left).toBeCloseTo(axial.right - axial.left);
  });

  it('has each end value and extreme, and the moment of each corner once', () => {
    expect(numbersIn(scene, 'moment')).toEqual(['13.5', '13.5', '27', '−27', '−27']);
    expect(numbersIn(scene, 'shear')).toEqual(['10.13', '36', '−10.13', '−36']);
    expect(numbersIn(scene, 'axial')).toEqual(['−10.13', '−36', '−36']);
  });

  it('has the places of its peak and of its points of contraflexure', () => {
    // M = −27 + 36s − 6s² is zero at s = 3 ± √4.5.
    const places = textsOf(scene, 'moment').filter((text) => text.endsWith(')'));
    expect(places).toEqual(['(3 m from B)', '0 (0.8787 m)', '0 (5.121 m)']);
  });

  it('has its moments on the tension side, to one scale', () => {
    const [axis, curve] = ['axis', 'curve'].map((role) => boxAround(partOf(scene, 'moment', role, 'AB')));
    const [beam, parabola] = ['axis', 'curve'].map((role) => boxAround(partOf(scene, 'moment', role, 'BC')));
    const outside = axis.left - curve.left;
    expect(outside).toBeGreaterThan(10);
    expect(curve.right - axis.right).toBeCloseTo(outside / 2);
    expect(beam.top - parabola.top).toBeCloseTo(outside);
    expect(parabola.bottom - beam.bottom).toBeCloseTo(outside);
  });

  it('has N on the free side, so that the diagrams of the beam and the posts do not overlap', () => {
    const [left, beam, right] = ['AB', 'BC', 'CD'].map((one) =>
      grown(boxAround(partOf(scene, 'axial', 'curve', one)), -0.1),
    );
    expect([overlap(left, beam), overlap(beam, right)]).toEqual([false, false]);
  });

  it('has a sign for each region, however thin', () => {
    const signs = (panel, sign) => pathsOf(scene, panel, sign).filter(({ fill }) => fill).length;
    expect([signs('axial', 'positive'), signs('axial', 'negative')]).toEqual([0, 3]);
    expect([signs('shear', 'positive'), signs('shear', 'negative')]).toEqual([2, 2]);
    expect([signs('moment', 'positive'), signs('moment', 'negative')]).toEqual([3, 4]);
  });

  it('has its dashed fibres inside', () => {
    const frame = boxAround(pathsOf(scene, 'moment', 'axis').flatMap(({ path }) => flatten(path).flat()));
    const fibres = boxAround(pathsOf(scene, 'moment', 'fibre').flatMap(({ path }) => flatten(path).flat()));
    expect([fibres.left > frame.left, fibres.right < frame.right, fibres.top > frame.top]).toEqual([true, true, true]);
  });

  it('has reactions that push up and inward', () => {
    expect(arrowsOf(scene, 'beam', 'reaction')).toEqual(['0,1', '1,0', '0,1', '-1,0']);
  });

  it('names its members in the SVG, and states its results', () => {
    const svg = sceneToSvg(scene);
    for (const role of ['curve', 'axis'])
      expect(svg.match(new RegExp(`class="${role}"[^>]*data-member="BC"`, 'g'))).toHaveLength(3);
    expect(scene.description).toContain('Reaction at A: 36 kN up, 10.13 kN to the right, 13.5 kN·m clockwise.');
    expect(scene.description).toContain('greatest 27 kN·m in BC, least −27 kN·m in AB.');
  });
});

it('hatching stands square to a sloping member', () => {
  const [rafter] = pathsOf(figureOf(STAIR), 'moment', 'hatch');
  const lines = flatten(rafter.path);
  expect(lines.length).toBeGreaterThan(10);
  for (const [a, b] of lines) expect(4 * (b.x - a.x) - 3 * (b.y - a.y)).toBeCloseTo(0);
});

it('a load on the projection stands on a level line, and is labelled once', () => {
  const scene = figureOf(STAIR);
  const { top, bottom } = boxAround(pathsOf(scene, 'beam', 'distributed').flatMap(({ path }) => flatten(path).flat()));
  expect(bottom - top).toBeLessThan(16);
  expect(textsOf(scene, 'beam').filter((text) => text === '8 kN/m')).toHaveLength(1);
});

it('a truss tells tension from compression by the line, and marks idle bars', () => {
  const scene = figureOf(PRATT);
  const bars = (role) => pathsOf(scene, 'axial', role);
  expect(scene.panels.map(({ name }) => name)).toEqual(['beam', 'axial']);
  expect(bars('compression').map(({ member }) => member)).toEqual(['EF', 'FG', 'GH', 'HA']);
  expect(bars('zero-force')).toMatchObject([{ member: 'CG', stroke: { dash: expect.any(Array) } }]);
  expect(bars('compression')[0].stroke.width).toBeGreaterThan(2 * bars('tension')[0].stroke.width);
  expect(numbersIn(scene, 'axial').join(' ')).toBe('0 25 25 30 30 60 60 60 60 −75 −75 −80 −80');
});

describe('the free bodies', () => {
  const BENT =
    'nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}\nmembers: [A-B-C]\nsupports: [{type: fixed, at: A}]\nfigure: {panels: [free-body]}\n';

  it('have equal and opposite forces on a member and its joint', () => {
    const scene = figureOf(`${BENT}loads: [{type: point, at: C, value: 10}]`);
    expect(numbersIn(scene, 'free-body')).toEqual(['10', '10', '30', '30']);
    // The joint comes first: the post holds it up, and the arm pulls it down.
    expect(arrowsOf(scene, 'free-body', 'end-force')).toEqual(['0,1', '0,-1', '0,-1', '0,1']);
  });

  it('count a load at the very end of a member as acting on that member', () => {
    const loads =
      'loads: [{type: point, at: C, value: 10}, {type: point, on: BC, at: 0, value: 7}, {type: moment, on: BC, at: 0, value: 5, direction: cw}]';
    expect(numbersIn(figureOf(BENT + loads), 'free-body')).toEqual(['17', '17', '35', '35']);
  });
});

it('the swayed shape leans with the load, and gives the sway', () => {
  const scene = figureOf(example('frames/fixed-portal-sway'));
  const column = partOf(scene, 'deflection', 'curve', 'AB');
  expect(column.at(-1).x - column[0].x).toBeGreaterThan(5);
  // Ph³(3k + 2)/(12EI(6k + 1)), with k = 4/3.
  expect(textsOf(scene, 'deflection')).toEqual(['A', 'B', 'C', 'D', '3.556 →', 'δ [mm]']);
  const stiffnesses = textsOf(scene, 'beam').filter((text) => text.includes('EI'));
  expect(stiffnesses.map((text) => text.replace(/\s/g, ''))).toEqual(['EI', '2EI', 'EI', 'EI=20000kN·m²']);
});

it('an extreme in symbols comes with the condition under which it lies in its member', () => {
  const scene = figureOf(`let: {L: 6, h: 4, w: 10, P: 15}
nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
members: [A-B-C-D]
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads: [{type: uniform, on: BC, value: w}, {type: point, at: B, value: P, direction: right}]
figure: {values: symbolic, panels: [moment]}`);
  // V at B is wL/2 − Ph/L.
  expect(textsOf(scene).find((text) => text.startsWith('for '))).toBe('for Ph < wL²/2');
});

describe('options', () => {
  it.each([
    ['{panels: [frame, slope]}', /a frame has no slope panel/],
    ['{origin: right}', /figure.origin is for beams/],
    ['{show: {axis: true}}', /figure.show.axis is for beams/],
    ['{dimensions: from-left}', /cannot be dimensioned from-left/],
    ['{notes: [{at: Z, text: here}]}', /Z is not a node or a member/],
    ['{reactions: {names: {R_B: P}}}', /this frame has no reaction R_B/],
    ['{scale: {length: 100 mm = 1 m}}', /does not fit the figure/],
  ])('%s is refused in the file', (figure, message) => {
    expect(() => figureOf(`${PORTAL}figure: ${figure}`)).toThrow(message);
  });

  it('that only beams take are passed over in --set', () => {
    const set = [
      'figure.panels=[beam, moment, slope, deflection, {section: 2}]',
      'figure.origin=right',
      'figure.marks=[20]',
    ];
    const panels = (yaml) => figureOf(yaml, ...set).panels.map(({ name }) => name);
    expect(panels(PORTAL)).toEqual(['beam', 'moment', 'deflection']);
    expect(panels(PRATT)).toEqual(['beam', 'axial']);
  });

  it('change the text as they do for a beam', () => {
    const set = [
      'symbols.shear=Q',
      'values=fraction',
      'reactions=A_y',
      'captions=true',
      'equations=true',
      'notes=[{at: BC, text: splice}]',
    ];
    expect(textsOf(figureOf(PORTAL, ...set.map((one) => `figure.${one}`)))).toEqual(
      expect.arrayContaining(['(c) Q [kN]', '81/8', 'A_y = 36 kN', 'Q_BC = 36 − 12s', 'splice']),
    );
    expect(textsOf(figureOf(PORTAL, 'figure.units.force=N'), 'axial')).toContain('−36000');
  });

  it('blank gives nothing away', () => {
    const scene = figureOf(PORTAL, 'figure.blank=true');
    expect([...pathsOf(scene, undefined, 'curve'), ...pathsOf(scene, 'beam', 'reaction'), ...numbersIn(scene)]).toEqual(
      [],
    );
    expect(scene.description).not.toMatch(/36/);
  });

  it('a stated scale is true on paper', () => {
    const scene = figureOf(PORTAL, 'figure.scale={length: 10 mm = 1 m, moment: 1 mm = 3 kN*m}');
    const [axis, curve] = ['axis', 'curve'].map((role) => boxAround(partOf(scene, 'moment', role, 'BC')));
    expect(((axis.right - axis.left) * 25.4) / 72).toBeCloseTo(60);
    expect(((axis.top - curve.top) * 25.4) / 72).toBeCloseTo(9);
  });
});

describe('a large frame', () => {
  function building(storeys, bays) {
    const at = (storey, post) => `${'ABCDEFGHIJKL'[post]}${storey}`;
    const [levels, posts] = [storeys, bays].map((count) => Array.from({ length: count + 1 }, (_, index) => index));
    const floors = levels.slice(1).map((storey) => posts.map((post) => at(storey, post)).join('-'));
    return solvedFrame({
      nodes: Object.fromEntries(
        levels.flatMap((storey) => posts.map((post) => [at(storey, post), [6 * post, 3.5 * storey]])),
      ),
      members: [...posts.map((post) => levels.map((storey) => at(storey, post)).join('-')), ...floors],
      supports: posts.map((post) => ({ type: 'fixed', at: at(0, post) })),
      loads: floors.map((on) => ({ type: 'uniform', on, value: 20 })),
      figure: { panels: ['moment'], width: bays > 5 ? 70 : 150 },
    });
  }

  it('lists the values that have no room in a table', { timeout: 30_000 }, () => {
    const scene = drawFrame(building(10, 5));
    expect(labelsOf(scene).filter(({ content }) => /^\w+–\w+: /.test(content.text))).toHaveLength(110);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('is refused where not even the names of its nodes fit', { timeout: 30_000 }, () => {
    expect(() => drawFrame(building(6, 11))).toThrow(/too narrow/);
  });
});

it('sets one load on both slopes of a roof on one line, over unequal loads', () => {
  const scene = figureOf(`nodes: {A: [0, 0], B: [4, 2], C: [8, 0]}
members: [A-B-C]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads:
  - {type: uniform, on: AB, value: 3, direction: normal}
  - {type: uniform, on: all, value: 5, per: projection}`);
  expect(textsOf(scene, 'beam').filter((text) => text === '5 kN/m')).toHaveLength(1);
  expect(faultsOf(scene)).toEqual([]);
});

it('draws its pictures smaller where that makes the figure fit a page', () => {
  const scene = figureOf(`units: {length: ft, force: kip}
nodes: {A: [0, 0], B: [0, 12], C: [20, 12], D: [20, 4], E: [26, 12]}
members: [A-B-C-E, C-D]
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads:
  - {type: linear, on: AB, start: 2, end: 0, direction: right}
  - {type: uniform, on: [BC, CE], value: 1.5}
  - {type: point, on: BC, at: 8, value: 10}
  - {type: uniform, on: CD, value: 1, direction: right}`);
  expect((scene.height * 25.4) / 72).toBeLessThan(245);
  expect(faultsOf(scene)).toEqual([]);
});

it('writes a diagram that is zero throughout as one line', () => {
  const scene = figureOf(`nodes: {A: [0, 0], B: [0, 3], C: [4, 3]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: moment, at: C, value: 5, direction: cw}]`);
  expect([textsOf(scene, 'axial'), textsOf(scene, 'shear')]).toEqual([['N ≡ 0'], ['V ≡ 0']]);
  expect(pathsOf(scene, 'axial', 'axis')).toEqual([]);
});

it.each(['A-B-C-D-E', 'A-B-C, E-D-C'])(
  'a symmetric gable with the members %s has a symmetric diagram of N',
  (members) => {
    const scene = figureOf(
      example('frames/gable-with-snow').replace('A-B-C-D-E', members).replace('[BC, CD]', 'B-C-D'),
    );
    const [postA, rafterB, rafterD, postE] = pathsOf(scene, 'axial', 'curve')
      .map(({ path }) => boxAround(flatten(path).flat()))
      .sort((a, b) => a.left + a.right - b.left - b.right);
    const ridge = partOf(scene, 'axial', 'axis', 'BC').at(-1).x;
    for (const [left, right] of [
      [postA, postE],
      [rafterB, rafterD],
    ]) {
      expect(right.right - ridge).toBeCloseTo(ridge - left.left);
      expect(right.top).toBeCloseTo(left.top);
    }
  },
);
