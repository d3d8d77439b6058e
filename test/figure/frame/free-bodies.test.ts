import { readFileSync } from 'node:fs';
import { describe, expect, it, test } from 'vitest';
import { frameContext } from '../../../src/figure/frame/context.js';
import { shownBodies } from '../../../src/figure/frame/free-body/index.js';
import { grown, overlap } from '../../../src/geometry/plane.js';
import { NUMBERS } from '../../../src/math/arithmetic.js';
import { actionsOf, spreadsOf } from '../../../src/model/loads/index.js';
import { figureOf, labelsOf, pathsOf, textsOf } from '../../support/figures.js';
import { solvedFrame } from '../../support/frames.js';
import { boxAround, faultsOf, flatten, inkBox } from '../../support/ink.js';
import { randomFrame, randomTruss } from '../../support/random-frames.js';

const A_FRAME = readFileSync('docs/examples/frames/bodies.yaml', 'utf8');
const PRATT = readFileSync('docs/examples/frames/truss.yaml', 'utf8');
const BRACKET = `nodes: {A: [0, 0], B: [2, 0], C: [4, 0], D: [0, -1.5]}
members: [A-B-C, {from: D, to: B, release: to}]
supports: [{type: pin, at: A}, {type: pin, at: D}]
loads: [{type: point, at: C, value: 12}]
`;
/** Each foot takes wL/2 = 30 kN, and a thrust of wL²/8h = 11.25 kN. */
const THREE_HINGED = `nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
members: [A-B-C-D-E]
hinges: [C]
supports: [{type: pin, at: A}, {type: pin, at: E}]
loads: [{type: uniform, on: B-C-D, value: 10}]
`;
const GABLE = `nodes: {A: [0, 0], B: [0, 4], C: [6, 6.5], D: [12, 4], E: [12, 0]}
members: [A-B-C-D-E, {from: B, to: D, name: tie, release: both}]
hinges: [C]
supports: [{type: pin, at: A}, {type: roller, at: E}]
loads: [{type: uniform, on: B-C-D, value: 5, per: projection}]
`;

const draw = (file: string, panels: string, ...set: string[]) => figureOf(file, `figure.panels=[${panels}]`, ...set);
const plain = (scene, panel = 'free-body') =>
  textsOf(scene, panel).map((text) => text.replace(/[{}]/g, '').replace(/\s/g, ' '));
const forcesIn = (scene) =>
  plain(scene)
    .filter((text) => /^\S+ = /.test(text))
    .sort();
const boxOfText = (scene, text: string, panel = 'free-body') =>
  inkBox(labelsOf(scene, panel)[plain(scene, panel).indexOf(text)]);
const inkOf = (scene, panel: string, role: string) =>
  boxAround(pathsOf(scene, panel, role).flatMap(({ path }) => flatten(path).flat()));
const boxesOf = (scene, panel: string, role: string) =>
  pathsOf(scene, panel, role).map(({ path }) => boxAround(flatten(path).flat()));
/** From the tail of each straight arrow to its tip, with y up. */
const arrowsOf = (scene, role) =>
  pathsOf(scene, 'free-body', role)
    .filter(({ path, fill }) => !fill && path.every(([letter]) => letter !== 'C'))
    .flatMap(({ path }) => flatten(path))
    .map(([a, b]) => `${Math.sign(Math.round(b.x - a.x)) + 0},${Math.sign(Math.round(a.y - b.y)) + 0}`);

/** ΣFx, ΣFy and ΣM of each body of the figure: its loads, and each force in the sense in which its arrow is drawn. */
function residuals(file: object): number[] {
  const solved = solvedFrame(file);
  const context = frameContext(solved, undefined, 425);
  const { frame } = context;
  const pointOf = (node: number) => ({ x: Number(frame.nodes[node].x), y: Number(frame.nodes[node].y) });
  const bodies = solved.file.figure.panels.flatMap((choice) => shownBodies(context, choice));
  return bodies.flatMap((body) => {
    const sums = [0, 0, 0];
    const add = ({ x, y }, Fx: number, Fy: number, Mz: number) => {
      for (const [index, term] of [Fx, Fy, Mz + x * Fy - y * Fx].entries()) sums[index] += term;
    };
    const addLocal = (member: number, s: number, along: number, across: number, Mz: number) => {
      const [from, to] = [pointOf(frame.members[member].from), pointOf(frame.members[member].to)];
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const [cos, sin] = [(to.x - from.x) / length, (to.y - from.y) / length];
      add({ x: from.x + s * cos, y: from.y + s * sin }, along * cos - across * sin, along * sin + across * cos, Mz);
    };
    const addLoads = (member: number, from: number, to: number) => {
      for (const load of solved.members[member].solution.beam.loads) {
        for (const { at, Fx, Fy, Mz } of actionsOf(load, NUMBERS))
          if (+at > from && +at < to) addLocal(member, +at, +Fx, +Fy, +Mz);
        for (const spread of spreadsOf(load, NUMBERS)) {
          const [start, end] = [Math.max(from, +spread.from), Math.min(to, +spread.to)];
          // Three Gauss points are exact up to the fifth degree.
          for (const [place, weight] of end > start
            ? [
                [-Math.sqrt(0.6), 5],
                [0, 8],
                [Math.sqrt(0.6), 5],
              ]
            : []) {
            const s = (start + end + place * (end - start)) / 2;
            const q = spread.coefficients.reduce((sum, one, power) => sum + +one * (s - +spread.from) ** power, 0);
            const force = (q * weight * (end - start)) / 18;
            addLocal(member, s, spread.isAxial ? force : 0, spread.isAxial ? 0 : -force, 0);
          }
        }
      }
    };

    for (const member of body.members) addLoads(member, -Infinity, Infinity);
    for (const { member, end } of body.faces.filter(({ keeps }) => keeps === 'piece')) {
      const at = +body.places.get(member).at;
      addLoads(member, end === 'from' ? -Infinity : at, end === 'from' ? at : Infinity);
    }
    for (const one of frame.loads.filter((load) => body.nodes.includes(load.node)))
      for (const { Fx, Fy, Mz } of actionsOf(one.load, NUMBERS)) add(pointOf(one.node), +Fx, +Fy, +Mz);
    for (const { force, sense } of body.forces) {
      const size = sense * Math.abs(force.size.value.approx);
      if (force.role === 'face') {
        const { member, end, keeps } = force.face;
        const atTo = (end === 'to') === (keeps === 'node');
        const s = keeps === 'piece' ? +body.places.get(member).at : atTo ? +frame.members[member].length : 0;
        const of = (field: string) => (force.field !== field ? 0 : end === 'from' ? size : -size);
        addLocal(member, s, of('N'), -of('V'), of('M'));
      } else add(pointOf(force.node), ...['Fx', 'Fy', 'Mz'].map((one) => (one === force.component ? size : 0)));
    }
    return sums;
  });
}

describe('each body is in equilibrium', () => {
  const expectBalance = (file, panels: object[], convention = 'tension-side') => {
    const figure = { convention, panels: panels.map((panel) => ({ ...panel, forces: 'values' })) };
    const all = residuals({ ...file, figure });
    expect(all.length).toBeGreaterThanOrEqual(3 * panels.length);
    expect(Math.max(...all.map(Math.abs))).toBeLessThan(1e-8);
  };
  /** The two sides of a cut round one node. */
  const cutsRound = (file, node: string) => {
    const { frame } = solvedFrame(file).file;
    const own = frame.members.filter(({ from, to }) => [from, to].some((end) => frame.nodes[end].name === node));
    const other = [own[0].from, own[0].to].map((end) => frame.nodes[end].name).find((name) => name !== node);
    return [node, other].map((keep) => ({ cut: own.map(({ name }) => name), keep }));
  };
  const usual = [{ 'free-body': 'whole' }, { 'free-body': 'bodies' }, { joint: 'A' }, { joint: 'B' }];

  test.each(Array.from({ length: 28 }, (_, seed) => seed))('of random frame %i', (seed) => {
    const file = randomFrame(seed, { elastic: seed % 4 === 3 });
    expectBalance(file, [...usual, ...cutsRound(file, 'B')], seed % 2 ? 'right-hand' : 'tension-side');
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7])('of random truss %i', (seed) => {
    const file = randomTruss(seed);
    expectBalance(file, [...usual, ...cutsRound(file, 'B')]);
  });

  it('where three loaded bodies, a load and a support meet at one pin', () => {
    const file = {
      nodes: { A: [0, 0], B: [4, 3], C: [9, 3], D: [4, 7] },
      members: ['A-B-C', 'B-D'],
      hinges: ['B'],
      supports: ['A', 'B', 'C', 'D'].map((at) => ({ type: at === 'D' ? 'fixed' : 'pin', at })),
      EA: 5000,
      EI: 900,
      loads: [
        { type: 'uniform', on: 'A-B-C', value: 4 },
        { type: 'point', at: 'B', value: 7, angle: 30 },
        { type: 'point', on: 'BD', at: 0, value: 3, direction: 'left' },
        { type: 'point', on: 'BC', at: 2, value: 5 },
      ],
    };
    expectBalance(file, [...usual, ...['B', 'C'].map((keep) => ({ cut: 'BC', at: 2, keep }))]);
  });
});

describe('the bodies between the pins', () => {
  it('are the two legs and the tie of an A-frame, with each pair of forces opposite', () => {
    const scene = figureOf(A_FRAME);
    // Moments about A give R_E = 8·3/4, and those about C for the left leg give 2 N = 8·4 − 6·2.
    expect(forcesIn(scene)).toEqual([
      ...['C_x = 2 kN', 'C_x = 2 kN', 'C_y = 6 kN', 'C_y = 6 kN', 'H_A = 8 kN'],
      ...['N_BD = 10 kN', 'N_BD = 10 kN', 'N_BD = 10 kN', 'R_A = 6 kN', 'R_E = 6 kN'],
    ]);
    expect(arrowsOf(scene, 'hinge-force')).toEqual(['-1,0', '0,1', '1,0', '0,-1']);
    expect(arrowsOf(scene, 'end-force')).toEqual(['1,0', '-1,0', '1,0', '-1,0']);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('keep their places: the tie lies between the legs, level with its pins', () => {
    const pulls = pathsOf(figureOf(A_FRAME), 'free-body', 'end-force').filter(({ fill }) => !fill);
    const [atB, atD, right, left] = pulls.map(({ path }) => boxAround(flatten(path).flat()));
    expect(new Set([atB, atD, left, right].map(({ top }) => top.toFixed(2))).size).toBe(1);
    expect([atB.right < left.left, right.right < atD.left]).toEqual([true, true]);
  });

  it.each([
    ['a wide portal', THREE_HINGED.replace('[3, 4], D: [6, 4], E: [6, 0]', '[4, 4], D: [8, 4], E: [8, 0]'), 150],
    ['a portal with a short leg', THREE_HINGED.replace('E: [6, 0]', 'E: [6, 2]'), 150],
    ['a portal on a narrow page', THREE_HINGED, 120],
  ])('stand side by side, with their pins level, in %s', (_, file, width) => {
    const loads = 'loads=[{type: uniform, on: B-C-D, value: 10}, {type: point, at: B, value: 12, direction: right}]';
    const scene = draw(file, 'free-body', loads, `figure.width=${width} mm`);
    const pins = boxesOf(scene, 'free-body', 'hinge');
    const [left, right] = [pins.slice(0, 2), pins.slice(2)].map((own) => own.sort((a, b) => a.top - b.top)[0]);
    expect(left.top).toBeCloseTo(right.top, 5);
    expect(left.right).toBeLessThan(right.left);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('have a tie that does not fit between them under the roof, not over it', () => {
    const scene = draw(GABLE, 'free-body');
    expect(boxesOf(scene, 'free-body', 'end-force').at(-1).top).toBeGreaterThan(boxOfText(scene, 'C').bottom);
  });

  it('have formulas in a figure of symbols', () => {
    const scene = figureOf(A_FRAME.replace('value: 8', 'value: F'), 'figure.values=symbolic');
    expect(forcesIn(scene)).toEqual(expect.arrayContaining(['C_x = F/4', 'C_y = 3F/4', 'N_BD = 5F/4']));
  });

  it('show a strut that stands on a pin as a two-force member, with its reactions', () => {
    // Moments about A: 2 · 0.6 N = −4 · 12. The pin at D gives 0.8 and 0.6 of that force.
    const forces = ['H_A = 32 kN', 'H_D = 32 kN', 'N_DB = −40 kN', 'N_DB = −40 kN', 'R_A = 12 kN', 'R_D = 24 kN'];
    expect(forcesIn(draw(BRACKET, 'free-body'))).toEqual(forces);
  });

  it('give way to the members and joints on request, where a pinned end has its pin', () => {
    const scene = draw(BRACKET, '{free-body: members}');
    expect(plain(scene)).toContain('End forces [kN, kN·m]');
    expect(pathsOf(scene, 'free-body', 'hinge')).toHaveLength(1);
  });

  it('leave out a known force that is zero, but not an unknown, which has its positive sense', () => {
    expect(plain(draw(THREE_HINGED, 'free-body')).join()).not.toContain('C_y');
    const scene = draw(THREE_HINGED, '{free-body: bodies, forces: names}');
    expect(arrowsOf(scene, 'hinge-force')).toEqual(['-1,0', '0,-1', '1,0', '0,1']);
    expect(arrowsOf(scene, 'reaction')).toEqual(['0,1', '1,0', '0,1', '1,0']);
    expect(forcesIn(scene)).toEqual([]);
  });

  it('have no forces in a blank panel', () => {
    const scene = draw(THREE_HINGED, 'free-body', 'figure.blank=true');
    expect([...arrowsOf(scene, 'hinge-force'), ...arrowsOf(scene, 'reaction')]).toEqual([]);
  });
});

it('the whole structure has its reactions in place of its supports', () => {
  const scene = draw(THREE_HINGED, '{free-body: whole}');
  expect(forcesIn(scene)).toEqual(['H_A = 11.25 kN', 'H_E = 11.25 kN', 'R_A = 30 kN', 'R_E = 30 kN']);
  expect(arrowsOf(scene, 'reaction')).toEqual(['0,1', '1,0', '0,1', '-1,0']);
  expect(pathsOf(scene, 'free-body', 'support')).toEqual([]);
});

it('the couple at a fixed foot curls under it, and the upright reaction stands below that', () => {
  const file = `nodes: {A: [0, 0], B: [0, 4], C: [3, 4]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: C, value: 10}]`;
  const scene = draw(file, '{free-body: whole}');
  const boxes = pathsOf(scene, 'free-body', 'reaction').map(({ path }) => boxAround(flatten(path).flat()));
  const [couple, force] = [boxes.slice(0, 2), boxes.slice(2)];
  expect(Math.min(...couple.map(({ top }) => top))).toBeGreaterThan(inkOf(scene, 'free-body', 'beam').bottom);
  expect(Math.min(...force.map(({ top }) => top))).toBeGreaterThan(Math.max(...couple.map(({ bottom }) => bottom)));
});

it('the stubs of a pinned joint form no corner, which would have a spike', () => {
  const lines = pathsOf(draw(PRATT, '{free-body: members}'), 'free-body', 'beam').flatMap(({ path }) => flatten(path));
  expect(new Set(lines.map(({ length }) => length))).toEqual(new Set([2]));
});

it('a load on its projection stands clear of the shear at the upper end of its member', () => {
  const scene = draw(GABLE, '{free-body: members}');
  const arrows = boxesOf(scene, 'free-body', 'end-force');
  const bands = boxesOf(scene, 'free-body', 'distributed');
  expect(bands.length).toBeGreaterThan(0);
  expect(bands.filter((band) => arrows.some((arrow) => overlap(grown(arrow, 1), band)))).toEqual([]);
});

it('joints that follow each other stand abreast', () => {
  const scene = draw(PRATT, 'truss, {joint: A, forces: names}, {joint: B, forces: names}');
  const [first, second] = ['Joint A', 'Joint B'].map((title) => boxOfText(scene, title));
  expect(first.right).toBeLessThan(second.left);
  expect(first.top).toBeCloseTo(second.top, 0);
});

it('a joint of a truss has a force for each bar, and one in compression pushes if only values are written', () => {
  expect(forcesIn(draw(PRATT, '{joint: A}'))).toEqual(['N_AB = 60 kN', 'N_HA = −75 kN', 'R_A = 45 kN']);
  expect(arrowsOf(draw(PRATT, '{joint: A}'), 'end-force')).toEqual(['1,0', '1,1']);
  expect(arrowsOf(draw(PRATT, '{joint: A, forces: values}'), 'end-force')).toEqual(['1,0', '-1,-1']);
  expect(forcesIn(draw(PRATT, '{joint: G}'))).toContain('N_CG = 0');
});

it('bars that are close together at a joint have their labels in their own order, beyond their arrows', () => {
  const file = `nodes: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, -4]}
members: [A-D, B-D, C-D]
truss: true
supports: [{type: pin, at: A}, {type: pin, at: B}, {type: pin, at: C}]
loads: [{type: point, at: D, value: 10}]`;
  const scene = draw(file, '{joint: D}');
  const [left, middle, right] = forcesIn(scene).map((text) => boxOfText(scene, text));
  const arrows = inkOf(scene, 'free-body', 'end-force');
  const centre = (arrows.left + arrows.right) / 2;
  expect([left.right, middle.left].map((x) => x < centre)).toEqual([true, true]);
  expect([right.left, middle.right].map((x) => x > centre)).toEqual([true, true]);
  expect(middle.bottom).toBeLessThan(arrows.top);
});

test('a beam passes over the free bodies of frames that do not come from its own file', () => {
  const beam = 'length: 4\nsupports: [{type: fixed, at: 0}]\nloads: [{type: point, at: 4, value: 3}]';
  expect(textsOf(draw(beam, 'beam, {joint: A}, moment'))).toEqual(textsOf(draw(beam, 'beam, moment')));
  expect(textsOf(draw(beam, '{free-body: whole}'))).toEqual(textsOf(figureOf(beam)));
});

describe('a cut', () => {
  it('through three bars keeps the left side, and its line crosses their bay', () => {
    const scene = draw(PRATT, 'truss, {cut: [HG, HC, BC]}');
    expect(forcesIn(scene)).toEqual(['N_BC = 60 kN', 'N_HC = 25 kN', 'N_HG = −80 kN', 'R_A = 45 kN']);
    const boxOf = (role) => boxAround(pathsOf(scene, 'beam', role).flatMap(({ path }) => flatten(path).flat()));
    const [line, truss] = [boxOf('cutting-line'), boxOf('hinge')];
    expect((line.left - truss.left) / (truss.right - truss.left)).toBeCloseTo(6 / 16, 1);
    expect([line.top < truss.top, line.bottom > truss.bottom]).toEqual([true, true]);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('has one letter for both its sides, and the next cut has the next', () => {
    const scene = draw(PRATT, 'truss, {cut: [GH, HC, BC]}, {cut: [GH, HC, BC], keep: E}, {cut: [AB, HA]}');
    expect(plain(scene, 'beam').filter((text) => /^[a-z]$/.test(text))).toEqual(['a', 'a', 'b', 'b']);
  });

  it('through a member has N, V and M there, and only the load on its own side', () => {
    const scene = draw(THREE_HINGED, '{cut: BC, at: 2}');
    // V = 30 − 10·2, and M = 30·2 − 11.25·4 − 10·2²/2.
    expect(forcesIn(scene)).toEqual(['H_A = 11.25 kN', 'M = −5 kN·m', 'N = −11.25 kN', 'R_A = 30 kN', 'V = 10 kN']);
    expect(plain(scene)).toContain('Section a–a at s = 2 m');
    const rightOf = (role) =>
      boxAround(pathsOf(scene, 'free-body', role).flatMap(({ path }) => flatten(path).flat())).right;
    expect(Math.abs(rightOf('distributed') - rightOf('beam'))).toBeLessThan(2);
  });

  it('leaves a point load beyond it, or right at it, to the other side', () => {
    const loads = 'loads=[{type: point, on: BC, at: 1, value: 7}, {type: point, on: BC, at: 2, value: 9}]';
    const shown = (keep) =>
      plain(draw(THREE_HINGED, `{cut: BC, at: 2, keep: ${keep}}`, loads)).filter((text) => /^\d+ kN$/.test(text));
    expect([shown('A'), shown('E')]).toEqual([['7 kN'], []]);
  });

  it('says in its title on which side of a point load it lies', () => {
    const loads = 'loads=[{type: point, on: BC, at: 2, value: 9}]';
    const texts = (keep) => plain(draw(THREE_HINGED, `{cut: BC, at: 2, keep: ${keep}}`, loads));
    // R_A = 9·4/6.
    expect(texts('A')).toEqual(expect.arrayContaining(['Section a–a just before s = 2 m', 'V = 6 kN']));
    expect(texts('E')).toEqual(expect.arrayContaining(['Section a–a just after s = 2 m', 'V = −3 kN']));
  });

  it('gives its spelling of a bar to the joints', () => {
    const forces = forcesIn(draw(PRATT, '{cut: [AH, AB]}, {joint: A}'));
    expect(forces.filter((text) => text.includes('75'))).toEqual(['N_AH = −75 kN', 'N_AH = −75 kN']);
  });

  it('has the value of V on the side of the member, and that of M outside its arc', () => {
    const file = THREE_HINGED.replace('hinges: [C]', '').replace('pin, at: E', 'roller, at: E');
    const scene = draw(file, '{cut: BC, at: 2, keep: E, forces: values}');
    // V = 30 − 10·2, and M = 30·2 − 10·2²/2.
    const [shear, moment] = [boxOfText(scene, '10 kN'), boxOfText(scene, '40 kN·m')];
    const arrows = inkOf(scene, 'free-body', 'end-force');
    expect(moment.right).toBeLessThan(arrows.left);
    expect((shear.left + shear.right) / 2).toBeGreaterThan(arrows.right);
  });

  it('has a line that stops short of the dimensions', () => {
    const file = `nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
members: [A-B-C-D-A, B-D]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: point, at: D, value: 10}]`;
    const scene = draw(file, 'truss, {cut: [AD, AB]}, {joint: B}', 'figure.reactions=false');
    expect(inkOf(scene, 'beam', 'cutting-line').bottom).toBeLessThan(boxOfText(scene, '4 m', 'beam').top);
    expect(plain(scene, 'beam').filter((text) => text === 'a')).toHaveLength(2);
  });

  it('has a line that keeps clear of the point where two braces cross', () => {
    const file = `nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
members: [A-B-C-D-A, A-C, B-D]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: point, at: C, value: 10}]`;
    const scene = draw(file, 'truss, {cut: [AB, AC, BD, CD]}');
    const [line, truss] = [inkOf(scene, 'beam', 'cutting-line'), inkOf(scene, 'beam', 'hinge')];
    expect(line.right).toBeLessThan((truss.left + truss.right) / 2 - 10);
  });

  it('has a line that lies on no arrow, and crosses no text', () => {
    const gapsOf = (scene, role) => {
      const { left } = inkOf(scene, 'beam', 'cutting-line');
      const xs = pathsOf(scene, 'beam', role).flatMap(({ path }) =>
        flatten(path)
          .flat()
          .map(({ x }) => x),
      );
      return Math.min(...xs.map((x) => Math.abs(x - left)));
    };
    for (const at of [1, 1.2, 1.5, 2.9]) {
      const scene = draw(THREE_HINGED, `frame, {cut: BC, at: ${at}}`);
      expect(gapsOf(scene, 'distributed')).toBeGreaterThan(1);
      expect(pathsOf(scene, 'beam', 'cutting-line').flatMap(({ path }) => flatten(path))).toHaveLength(1);
      expect(faultsOf(scene)).toEqual([]);
    }
    const loads = 'loads=[{type: point, on: BC, at: 2, value: 9}]';
    expect(gapsOf(draw(THREE_HINGED, 'frame, {cut: BC, at: 2}', loads), 'point')).toBeGreaterThan(2);
  });

  it('has a line that swings round the middle joint of a K-truss, on the side that is kept', () => {
    const file = `nodes: {A: [0, 0], B: [4, 0], C: [8, 0], F: [4, 6], G: [8, 6], K: [4, 3]}
members: [A-B-C-G-F-A, B-K-F, G-K-C]
truss: true
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: point, at: B, value: 20}]`;
    const scene = draw(file, 'truss, {cut: [FG, KF, BK, BC]}');
    const truss = inkOf(scene, 'beam', 'hinge');
    const [post, height] = [(truss.left + truss.right) / 2, (truss.top + truss.bottom) / 2];
    const [points] = flatten(pathsOf(scene, 'beam', 'cutting-line')[0].path);
    const past = points.findIndex(({ y }) => (y - height) * (points[0].y - height) < 0);
    expect(Math.max(points[past - 1].x, points[past].x)).toBeLessThan(post - 8);
    expect(Math.min(points[0].x, points.at(-1).x)).toBeGreaterThan(post);
  });

  it('through a rafter and a tie has an upright line, and names the tie by its nodes', () => {
    const scene = draw(GABLE, 'frame, {cut: [BC, tie]}');
    const { left, right } = inkOf(scene, 'beam', 'cutting-line');
    expect(right).toBeCloseTo(left, 5);
    // N = wL²/8h = 5·12²/(8·2.5).
    expect(forcesIn(scene)).toContain('N_BD = 36 kN');
  });

  it('has no value between a rafter and the load that stands over it', () => {
    // Under the roof load alone, V is zero at the middle of a rafter.
    const tied = GABLE.replace('loads: [', 'loads: [{type: point, on: BC, at: 6, value: 10}, ');
    const arch = GABLE.replace(/, \{from: B.*both\}/, '').replace('roller', 'pin');
    for (const scene of [draw(tied, '{cut: [BC, tie]}'), draw(arch, '{cut: CD, at: 1, keep: E}')]) {
      const shear = boxOfText(
        scene,
        forcesIn(scene).find((text) => text.startsWith('V')),
      );
      expect(shear.top).toBeGreaterThan(inkOf(scene, 'free-body', 'beam').top);
    }
  });

  it('through bars is drawn larger on a narrow page, and its forces stop short of the node where they meet', () => {
    const scene = draw(PRATT, '{cut: [GH, HC, BC]}', 'figure.width=84 mm');
    const [pole, body] = [inkOf(scene, 'free-body', 'pole'), inkOf(scene, 'free-body', 'beam')];
    expect(((pole.right - body.left) * 25.4) / 72).toBeGreaterThan(40);
    expect(inkOf(scene, 'free-body', 'end-force').right).toBeLessThan(pole.left - 8);
    expect(pathsOf(scene, 'free-body', 'leader')).toEqual([]);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('through bars has its values in a list where they would leave it too small', () => {
    const scene = draw(PRATT, '{cut: [GH, HC, BC], keep: E}', 'figure.width=84 mm');
    expect(plain(scene)).toEqual(expect.arrayContaining(['N_GH', 'N_HC', 'N_BC']));
    expect(boxOfText(scene, 'N_GH = −80 kN').top).toBeGreaterThan(inkOf(scene, 'free-body', 'reaction').bottom);
  });

  it('has the labels of two bars that meet beyond it outside the angle between them', () => {
    const scene = draw(PRATT, '{cut: [GH, HC, BC], forces: values}', 'figure.width=84 mm');
    expect(boxOfText(scene, '60 kN').top).toBeGreaterThan(inkOf(scene, 'free-body', 'pole').bottom);
  });

  it('passes over a letter that is a symbol of the figure', () => {
    const file = `${THREE_HINGED.replace('value: 10', 'value: a')}let: {a: 10}`;
    expect(plain(draw(file, '{cut: BC}', 'figure.values=symbolic')).join()).toContain('Section b–b');
  });

  it('needs a value for x', () => {
    const diagnostics = [expect.objectContaining({ hint: expect.stringContaining('let: {x: 2}') })];
    expect(() => draw(THREE_HINGED, '{cut: BC, at: x}')).toThrow(expect.objectContaining({ diagnostics }));
    expect(forcesIn(draw(`${THREE_HINGED}let: {x: 2}`, '{cut: BC, at: x}'))).toContain('V = 10 kN');
  });

  it('keeps a side with no support, and writes V in the convention of the figure', () => {
    expect(forcesIn(draw(BRACKET, '{cut: BC}'))).toEqual(['M = −12 kN·m', 'V = 12 kN']);
    expect(forcesIn(draw(BRACKET, '{cut: BC}', 'figure.convention=right-hand'))).toContain('V = −12 kN');
  });
});

describe('the geometry that the equations need', () => {
  const numbersIn = (scene) => plain(scene).filter((text) => /^[\d.]+°?$/.test(text));
  const lengthsIn = (scene) => plain(scene).filter((text) => /^[\d.]+ m$/.test(text));
  const bracket = (x, y) => `nodes: {A: [0, 0], B: [${x}, 0], C: [0, ${y}]}
members: [A-B-C]
truss: true
supports: [{type: pin, at: A}, {type: pin, at: C}]
loads: [{type: point, at: B, value: 10}]
`;

  it.each([
    [2, 1.5, ['4', '3', '5']],
    [6, 3, ['2', '1']],
    [3, 1.7, ['3', '1.7']],
    [3, 3, ['45°']],
    [2, 3.464, ['60°']],
    // tan 29.48° = 1.696/3.
    [3, 1.696, ['29.48°']],
  ])('a force that runs %s and rises %s has the slope %s', (x, y, texts) => {
    const scene = draw(bracket(x, y), '{joint: B}');
    expect(numbersIn(scene)).toEqual(texts);
    expect(faultsOf(scene)).toEqual([]);
  });

  it('the run stands at the level side of its triangle, and the rise at the upright side', () => {
    const scene = draw(bracket(4, 3), '{joint: B}');
    const [triangle, run, rise] = [inkOf(scene, 'free-body', 'slope'), boxOfText(scene, '4'), boxOfText(scene, '3')];
    expect((triangle.right - triangle.left) / (triangle.bottom - triangle.top)).toBeCloseTo(4 / 3, 2);
    expect([run.left > triangle.left, run.right < triangle.right]).toEqual([true, true]);
    expect([rise.top > triangle.top, rise.bottom < triangle.bottom]).toEqual([true, true]);
  });

  it('the hypotenuse is left out where a load takes its place', () => {
    const file = `nodes: {A: [0, 0], B: [4, 3]}
members: [A-B]
supports: [{type: pin, at: A}, {type: roller, at: B}]
loads: [{type: uniform, on: AB, value: 2, direction: normal}]`;
    expect(numbersIn(draw(file, '{cut: AB, at: 3}'))).toEqual(['4', '3']);
  });

  it('a slope that depends on symbols has them on its sides', () => {
    const scene = draw(`${bracket('a', 'h')}let: {a: 4, h: 3}`, '{joint: B, forces: names}', 'figure.values=symbolic');
    expect(plain(scene)).toEqual(expect.arrayContaining(['a', 'h']));
    expect(numbersIn(scene)).toEqual([]);
  });

  it('a cut through three bars shows the node where two of them meet, and is dimensioned up to it', () => {
    const scene = draw(PRATT, '{cut: [GH, HC, BC]}');
    expect(plain(scene)).toContain('C');
    expect(lengthsIn(scene)).toEqual(['3 m', '4 m', '4 m']);
    expect(numbersIn(scene)).toEqual(['4', '3', '5']);
  });

  it('a cut through a member is dimensioned, with only the loads on its own side', () => {
    const loads = 'loads=[{type: point, on: BC, at: 0.5, value: 7}, {type: point, on: BC, at: 2.7, value: 9}]';
    expect(lengthsIn(draw(THREE_HINGED, '{cut: BC, at: 2}', loads))).toEqual(['4 m', '0.5 m', '1.5 m']);
  });

  it('a body has the lever arm of each force, but not its place along its own line', () => {
    // The left leg, and then the right one, whose level load is 1 m below C.
    const lengths = [...[2, 2, 1, 1], ...[2, 1, 1, 1, 1]].map((length) => `${length} m`);
    expect(lengthsIn(figureOf(A_FRAME))).toEqual(lengths);
  });

  it.each(['figure.show.dimensions=false', 'figure.dimensions=[{from: A, to: E}]'])('is left out with %s', (set) => {
    const scene = draw(PRATT, '{cut: [GH, HC, BC]}, {joint: H}', set);
    expect([...numbersIn(scene), ...lengthsIn(scene)]).toEqual([]);
  });
});

it('an unknown reaction points the way that it acts where the figure also shows it so', () => {
  const senses = (panels, ...set) => arrowsOf(draw(THREE_HINGED, panels, ...set), 'reaction');
  const [positive, acting] = ['1,0', '-1,0'].map((thrustAtE) => ['0,1', '1,0', '0,1', thrustAtE]);
  expect(senses('frame, {free-body: whole, forces: names}')).toEqual(acting);
  expect(senses('frame, {free-body: whole, forces: names}', 'figure.reactions=false')).toEqual(positive);
  expect(senses('frame, {free-body: whole, forces: names}', 'figure.blank=[beam]')).toEqual(positive);
  expect(senses('{free-body: whole, forces: names}')).toEqual(positive);
});

test.each([
  ['{cut: [GH, BC]}', 'this cut does not part the structure', 'the ends of GH are still joined by G-C-H'],
  ['{cut: [GH, HC, BC, FG]}', 'this cut does not part the structure', 'or leave FG out'],
  ['{cut: [AB, HA, BC, BH, GH, HC]}', 'has more than two sides', 'that one line crosses'],
  ['{cut: [GH, HX]}', 'there is no member "HX"', ''],
  ['{cut: []}', 'cut does not say what to draw', '{cut: [GH, HC, BC]}'],
  ['{cut: [AB, HA], keep: Z}', 'there is no node "Z"', ''],
  ['{cut: [AB, HA], at: 1}', 'only a cut through one member takes "at"', 'remove it'],
  ['{joint: Z}', 'there is no node "Z"', ''],
  ['{joint: A, keep: B}', 'takes no "keep"', 'remove it'],
  ['{joint: A, cut: AB}', 'takes no "cut"', 'its own item'],
  ['{forces: names}', 'names no free body', '{joint: B}'],
])('%s is refused', (panel, message, hint) => {
  const diagnostic = { message: expect.stringContaining(message), hint: expect.stringContaining(hint) };
  expect(() => solvedFrame(`${PRATT}figure: {panels: [${panel}]}`)).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining(diagnostic)] }),
  );
});

test('a cut at the end of a member is refused, and so is a joint of a beam', () => {
  expect(() => solvedFrame(`${BRACKET}figure: {panels: [{cut: BC, at: 0}]}`)).toThrow('this cut is at an end of BC');
  const beam = 'length: 4\nsupports: [{type: fixed, at: 0}]\nfigure: {panels: [{joint: A}]}';
  expect(() => figureOf(beam)).toThrow('is for frames, and this is a beam');
});

test.each([1, 2, 4, 6, 8, 13, 15, 20])('no label of a free body of random frame %i touches any ink', (seed) => {
  const file = randomFrame(seed);
  const cut = file.members.filter(({ from, to }) => from === 'A' || to === 'A').map(({ from, to }) => from + to);
  const panels = ['frame', { 'free-body': 'bodies' }, { joint: 'B' }, { cut, keep: 'B' }];
  expect(faultsOf(figureOf(JSON.stringify({ ...file, figure: { panels } }, null, 1)))).toEqual([]);
});
