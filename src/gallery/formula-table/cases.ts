import type { Messages } from '../../messages/index.js';

/** The key of a group's title, which is also its anchor on the page. */
export type Group = keyof Messages['formulaTable']['groups'];

/** A standard case: the key of its title, and its beam file. No formula is written here; the solver gives them all. */
export type Case = readonly [title: keyof Messages['formulaTable']['cases'], source: string];

const SIMPLE = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const CANTILEVER = 'length: L\nsupports: [{type: fixed, at: 0}]';
const OVERHANGING = 'let: {L: 10, a: 3}\nlength: L + a\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const PROPPED = 'length: L\nsupports: [{type: roller, at: 0}, {type: fixed, at: L}]';
const FIXED = 'length: L\nsupports: [{type: fixed, at: 0}, {type: fixed, at: L}]';
const TWO_SPANS = 'length: 2*L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}, {type: roller, at: 2*L}]';
const A_AND_B = 'let: {L: 10, a: 6.5, b: L - a}';

const UNIFORM = '{type: uniform, value: w}';
const TRIANGLE = '{type: linear, start: 0, end: w}';

function force(at: string): string {
  return `{type: point, at: ${at}, value: P}`;
}

function uniform(from: string, to: string): string {
  return `{type: uniform, from: ${from}, to: ${to}, value: w}`;
}

function couple(at: string, direction: string): string {
  return `{type: moment, at: ${at}, value: M0, direction: ${direction}}`;
}

function beam(lines: readonly string[], ...loads: readonly string[]): string {
  return [...lines, `loads: [${loads.join(', ')}]`].join('\n');
}

export const CASES: Readonly<Record<Group, readonly Case[]>> = {
  'simple-beams': [
    ['uniform', beam([SIMPLE], UNIFORM)],
    ['uniformAtEnd', beam(['let: {L: 10, a: 6}', SIMPLE], uniform('0', 'a'))],
    ['uniformOnPart', beam(['let: {a: 3, b: 4, c: 2.5, L: a + b + c}', SIMPLE], uniform('a', 'a + b'))],
    ['risingToEnd', beam([SIMPLE], TRIANGLE)],
    [
      'risingToCentre',
      beam([SIMPLE], '{type: linear, to: L/2, start: 0, end: w}', '{type: linear, from: L/2, start: w, end: 0}'),
    ],
    ['pointAtCentre', beam([SIMPLE], force('L/2'))],
    ['pointAnywhere', beam([A_AND_B, SIMPLE], force('a'))],
    ['twoPoints', beam(['let: {L: 10, a: 3}', SIMPLE], force('a'), force('L - a'))],
    ['coupleAtEnd', beam([SIMPLE], couple('L', 'ccw'))],
    ['coupleAnywhere', beam(['let: {L: 10, a: 5.5, b: L - a}', SIMPLE], couple('a', 'ccw'))],
  ],
  cantilevers: [
    ['uniform', beam([CANTILEVER], UNIFORM)],
    ['uniformAtWall', beam([A_AND_B, CANTILEVER], uniform('0', 'a'))],
    ['fallingToFreeEnd', beam([CANTILEVER], '{type: linear, start: w, end: 0}')],
    ['pointAtFreeEnd', beam([CANTILEVER], force('L'))],
    ['pointAnywhere', beam([A_AND_B, CANTILEVER], force('a'))],
    ['coupleAtFreeEnd', beam([CANTILEVER], couple('L', 'cw'))],
  ],
  'overhanging-beams': [
    ['uniform', beam([OVERHANGING], UNIFORM)],
    ['uniformOnOverhang', beam([OVERHANGING], uniform('L', 'L + a'))],
    ['uniformBetweenSupports', beam([OVERHANGING], uniform('0', 'L'))],
    ['pointOnOverhang', beam([OVERHANGING], force('L + a'))],
  ],
  'propped-cantilevers': [
    ['uniform', beam([PROPPED], UNIFORM)],
    ['risingToWall', beam([PROPPED], TRIANGLE)],
    ['pointAtCentre', beam([PROPPED], force('L/2'))],
    ['pointAnywhere', beam([A_AND_B, PROPPED], force('a'))],
  ],
  'fixed-beams': [
    ['uniform', beam([FIXED], UNIFORM)],
    ['risingToEnd', beam([FIXED], TRIANGLE)],
    ['pointAtCentre', beam([FIXED], force('L/2'))],
    ['pointAnywhere', beam([A_AND_B, FIXED], force('a'))],
    ['settlement', 'length: L\nEI: EI\nsupports: [{type: fixed, at: 0}, {type: fixed, at: L, settlement: Delta}]'],
  ],
  'two-equal-spans': [
    ['uniform', beam([TWO_SPANS], UNIFORM)],
    ['uniformOnOneSpan', beam([TWO_SPANS], uniform('0', 'L'))],
    ['pointOnOneSpan', beam([TWO_SPANS], force('L/2'))],
    ['pointOnEachSpan', beam([TWO_SPANS], force('L/2'), force('3*L/2'))],
  ],
};
