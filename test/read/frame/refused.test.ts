import { expect, it } from 'vitest';
import { frameResults, solvedFrame } from '../../support/frames.js';

const BASE = {
  nodes: '{A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}',
  members: '[A-B-C-D]',
  supports: '[{type: pin, at: A}, {type: pin, at: D}]',
  loads: '[{type: uniform, on: BC, value: 10}]',
};
const fileWith = (keys) =>
  Object.entries({ ...BASE, ...keys })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
const supports = (...types) => `[{type: ${types[0]}, at: A}, {type: ${types[1]}, at: D}]`;
const many = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join(', ');

function errorsOf(keys) {
  try {
    solvedFrame(fileWith(keys));
  } catch (error) {
    if (error.diagnostics) return error.diagnostics.map(({ line, message, hint }) => `${line}: ${message} (${hint})`);
    throw error;
  }
  return [];
}

it.each([
  [{ hinges: '[B, C]' }, /^3: the frame is a mechanism: nodes B and C can move/],
  [{ supports: supports('roller', 'roller') }, /nodes A, B, C and D can move sideways/],
  [{ supports: '[]' }, /^1: .*add supports/],
  [{ supports: supports('pin', 'roller, incline: 90') }, /nodes B, C and D can move.*through one point/],
  [
    { nodes: '{A: [0, 0], B: [2, 1], C: [4, 2], D: [6, 3]}', hinges: '[B]' },
    /nodes B and C can move.*three hinges in a line/,
  ],
  [{ nodes: '{A: [0, 0], B: [sqrt(3), 1], C: [2*sqrt(3), 2], D: [7*sqrt(3), 7]}', hinges: '[C]' }, /mechanism/],
  [{ truss: 'true', loads: '[]' }, /the truss is a mechanism.*add a bar/],
  [{ nodes: '{A: [0, 0], B: [0, 4], C: [0, 4], D: [6, 0]}' }, /^2: the member BC has zero length/],
  [{ nodes: '{A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [9, 9]}' }, /^1: node E is not connected/],
  [{ members: '[A-B-C-D, C-B]' }, /^2: the members BC and CB overlap/],
  [
    { nodes: '{A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [3, 4]}', members: '[A-B-C-D, B-E]' },
    /BC and BE overlap/,
  ],
  [
    { nodes: '{A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [3, 4]}', members: '[A-B-C-D, A-E]' },
    /BC passes through node E.*B-E-C/,
  ],
  [{ nodes: '{A: [0], B: [0, 4], C: [6, 4], D: [6, 0]}' }, /^1: node A needs two coordinates/],
  [{ members: '[A-B-c-D]' }, /no node "c".*did you mean C/],
  [{ loads: '[{type: uniform, on: CB, value: 1}]' }, /^4: there is no member "CB".*did you mean BC/],
  [{ loads: '[{type: uniform, value: 1}]' }, /needs "on"/],
  [{ loads: '[{type: point, at: 2, value: 1}]' }, /needs "on"/],
  [{ loads: '[{type: point, at: B, value: 1, direction: normal}]' }, /needs "on"/],
  [{ loads: '[{type: point, on: AB, at: 5, value: 1}]' }, /off the member AB, which is 4 m long/],
  [{ loads: '[{type: uniform, on: AB, value: 1, per: projection}]' }, /no projection/],
  [{ hinges: '[B]', loads: '[{type: moment, at: B, value: 1, direction: cw}]' }, /couple is on the hinge at B.*on: AB/],
  [{ members: '[A-B, {from: B, to: C, EI: 2}, C-D]' }, /AB has no size of EI.*2\*EI/],
  [{ EA: '5000' }, /EA needs the frame's stiffness EI/],
  [{ supports: supports('pin', 'pin, settlement: 0.01') }, /a settlement needs the frame's stiffness EI/],
  [{ E: '200 GPa' }, /E is given without I or A/],
  [
    { EI: 'rigid', nodes: '{A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0]}', supports: supports('fixed', 'roller') },
    /rigid members are held in more ways/,
  ],
  [
    { members: '[A-B-C-D-A]', EI: '1', loads: '[{type: temperature, on: DA, top: 9, bottom: 9, alpha: 1e-5}]' },
    /^4: .*no EA/,
  ],
  [{ supports: '[{type: pin, at: A}, {type: roller, at: A}]' }, /two supports at A/],
  [{ expect: '[{what: M, on: BC, value: 1}]' }, /M changes along BC, so it needs "at"/],
  [{ expect: '[{what: Fx, at: B, value: 1}]' }, /no support at B/],
  [{ hinges: '[B]', expect: '[{what: rz, at: B, value: 1}]' }, /B is a hinge/],
  [{ length: '6' }, /a file with nodes is a frame/],
  [{ nodes: `{${many(201, (index) => `N${index}: [${index}, 0]`)}}` }, /too many nodes: the limit is 200/],
  [{ members: `[${'A-B-'.repeat(200)}C]` }, /too many members: the limit is 300/],
])('refuses %j', (keys, error) => {
  expect(errorsOf(keys)).toEqual([expect.stringMatching(error)]);
});

it.each([
  { nodes: '{A: [0,0], B: [0,4], C: [6,4], D: [6,0]}' },
  { nodes: '{A: [0, 0], B: [0, 4000 mm], C: [600 cm, 4], D: [6, 0]}' },
  { members: '[AB, BC, CD]' },
  { members: '[A – B – C, {from: C, to: D, name: leg}]' },
  { loads: '[{type: udl, on: [B-C], total: 60, direction: normal}]' },
  {
    loads:
      '[{type: uniform, on: BC, from: B, to: BC/2, value: 10}, {type: uniform, on: BC, from: 3, to: C, value: 10}]',
  },
  { E: '200 GPa', I: '8e7 mm^4' },
  { members: '[{from: A, to: B, I: 3*I}, {from: B, to: C, EI: 3EI}, {from: C, to: D, EI: 3*EI}]' },
])('accepts %j', (keys) => {
  expect(solvedFrame(fileWith(keys)).file.warnings).toEqual([]);
  // wL²/(4h(2h/L + 3))
  expect(frameResults(fileWith(keys), { exact: true }).reactions[0].Fx).toBe('135/26');
});

it('refuses formulas where the numbers put nodes in a line that the symbols do not', () => {
  const keys = {
    let: '{a: 2}',
    nodes: '{A: [0, 0], B: [a, 1], C: [4, 2], D: [6, 3]}',
    loads: '[{type: point, at: B, value: 1}]',
  };
  const file = fileWith({ ...keys, supports: '[{type: pin, at: A}, {type: pin, at: C}]' });
  expect(() => frameResults(file, { symbolic: true })).toThrow('in line or parallel only for the numbers given');
});

it('takes the name of a node for its end, although let has a modulus of that name', () => {
  const loads = '[{type: uniform, on: BC, from: B, to: C, value: 10}]';
  expect(frameResults(fileWith({ let: '{C: 200 GPa}', loads })).reactions[0].Fy).toBe(30);
  expect(errorsOf({ let: '{C: 2}', loads })).toEqual([expect.stringContaining('is ambiguous')]);
});
