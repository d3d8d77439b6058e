import { describe, expect, it } from 'vitest';
import { figureOf, pathsOf, textsOf } from '../../support/figures.js';
import { boxAround, faultsOf, flatten } from '../../support/ink.js';

const boxOf = (scene, panel, role, member) =>
  boxAround(flatten(pathsOf(scene, panel, role).find((mark) => mark.member === member).path).flat());
const count = (scene, panel, text) => textsOf(scene, panel).filter((one) => one === text).length;

/** The post takes 10 · 3 = 30 at its top, and the beam carries that to D. Both moments lie in the corner under BD. */
const TEE = `nodes: {A: [0, 0], B: [0, 3], C: [-2, 3], D: [6, 3]}
members: [A-B, C-B-D]
supports: [{type: pin, at: A}, {type: roller, at: D}]
loads: [{type: point, at: B, value: 10, direction: right}, {type: point, at: C, value: 4}]
`;

describe('moments that would cover one another', () => {
  const scene = figureOf(TEE);

  it('are drawn apart, with the beam whole and a letter at each end', () => {
    const [post, beam] = ['AB', 'BD'].map((member) => boxOf(scene, 'moment', 'curve', member));
    expect(post.top).toBeGreaterThan(beam.bottom + 10);
    expect(boxOf(scene, 'moment', 'axis', 'CB').right).toBeCloseTo(beam.left);
    expect([count(scene, 'moment', 'B'), count(scene, 'axial', 'B')]).toEqual([2, 1]);
    expect(textsOf(scene, 'moment')).toEqual(expect.arrayContaining(['30', '22', '−8']));
    expect(faultsOf(scene)).toEqual([]);
  });

  it('keep the length of each member', () => {
    const [apart, whole] = ['moment', 'axial'].map((panel) => boxOf(scene, panel, 'axis', 'AB'));
    expect(apart.bottom - apart.top).toBeCloseTo(whole.bottom - whole.top);
  });

  it.each([
    ['joined', 'moment', 1],
    ['apart', 'axial', 2],
  ])('follow the author who asks for them %s', (joints, panel, letters) => {
    expect(count(figureOf(TEE, `figure.style.joints=${joints}`), panel, 'B')).toBe(letters);
  });
});

describe('a thin diagram', () => {
  /** The beam has N = −0.5 and the post −100. */
  const BENT = `nodes: {A: [0, 0], B: [0, 4], C: [4, 4]}
members: [A-B-C]
supports: [{type: fixed, at: A}]
loads: [{type: point, at: B, value: 100}, {type: point, at: C, value: 0.5, direction: left}]
`;
  const depthOf = (scene) => {
    const { top, bottom } = boxOf(scene, 'axial', 'curve', 'BC');
    return bottom - top;
  };

  it('is thick enough to be seen, and has its sign', () => {
    const scene = figureOf(BENT);
    expect(depthOf(scene)).toBeGreaterThanOrEqual(3.6);
    expect(depthOf(scene)).toBeLessThan(4);
    expect(pathsOf(scene, 'axial', 'negative').filter(({ fill }) => fill)).toHaveLength(2);
  });

  it('is true to a scale that the author states', () => {
    expect((depthOf(figureOf(BENT, 'figure.scale={axial: 1 mm = 10 kN}')) * 25.4) / 72).toBeCloseTo(0.05);
  });
});

it('an extreme says how far it is from the start of its member', () => {
  // A simple span of 6 under 10 per metre.
  const scene = figureOf(`nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: [A-B, C-B]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: uniform, on: CB, value: 10}]`);
  expect(textsOf(scene, 'moment')).toEqual(expect.arrayContaining(['−45', '(3 m from C)']));
});

it.each([
  // R_B = 20, so M = 20 · 2 at both ends of the load, and 50 in the middle.
  ['with room', 2, 4, ['40', '40', '50']],
  // R_B = 4, so M = 4 · 2.8 = 11.2 at both ends of the load, and 11.6 in the middle.
  ['beside the peak', 2.8, 3.2, ['11.6']],
])('the moment at the ends of a distributed load, %s', (_, from, to, values) => {
  const scene = figureOf(`nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}
members: [A-B-C]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: uniform, on: BC, from: ${from}, to: ${to}, value: 20}]`);
  // The post has no moment.
  expect(
    textsOf(scene, 'moment')
      .filter((text) => /^[\d.]+$/.test(text))
      .sort(),
  ).toEqual(['0', ...values]);
});

it('the outlines of a moment do not cross inside a blunt corner', () => {
  const scene = figureOf(`nodes: {A: [0, 0], B: [4, 3], C: [8, 3]}
members: [A-B-C]
supports: [{type: pin, at: A}, {type: roller, at: C}]
loads: [{type: point, at: B, value: 20}]`);
  const curveOf = (member) =>
    flatten(pathsOf(scene, 'moment', 'curve').find((mark) => mark.member === member).path).flat();
  const node = curveOf('BC')[0];
  // The line that halves the corner falls 3 for each 1 that it goes to the right.
  const past = ({ x, y }) => x - node.x - (y - node.y) / 3;
  expect(Math.max(...curveOf('AB').map(past))).toBeLessThan(0.3);
  expect(Math.min(...curveOf('BC').map(past))).toBeGreaterThan(-0.3);
  expect(count(scene, 'moment', '40')).toBe(1);
});
