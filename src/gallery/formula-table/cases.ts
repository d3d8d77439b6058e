/** A standard case: its title, and its beam file. No formula is written here; the solver gives them all. */
export type Case = readonly [title: string, source: string];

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

export const CASES: Readonly<Record<string, readonly Case[]>> = {
  'Simple beams': [
    ['Uniform load', beam([SIMPLE], UNIFORM)],
    ['Uniform load at one end', beam(['let: {L: 10, a: 6}', SIMPLE], uniform('0', 'a'))],
    ['Uniform load on any part', beam(['let: {a: 3, b: 4, c: 2.5, L: a + b + c}', SIMPLE], uniform('a', 'a + b'))],
    ['Load rising to one end', beam([SIMPLE], TRIANGLE)],
    [
      'Load rising to the centre',
      beam([SIMPLE], '{type: linear, to: L/2, start: 0, end: w}', '{type: linear, from: L/2, start: w, end: 0}'),
    ],
    ['Point load at the centre', beam([SIMPLE], force('L/2'))],
    ['Point load at any place', beam([A_AND_B, SIMPLE], force('a'))],
    ['Two equal point loads, placed symmetrically', beam(['let: {L: 10, a: 3}', SIMPLE], force('a'), force('L - a'))],
    ['Couple at one end', beam([SIMPLE], couple('L', 'ccw'))],
    ['Couple at any place', beam(['let: {L: 10, a: 5.5, b: L - a}', SIMPLE], couple('a', 'ccw'))],
  ],
  Cantilevers: [
    ['Uniform load', beam([CANTILEVER], UNIFORM)],
    ['Uniform load next to the wall', beam([A_AND_B, CANTILEVER], uniform('0', 'a'))],
    ['Load falling to the free end', beam([CANTILEVER], '{type: linear, start: w, end: 0}')],
    ['Point load at the free end', beam([CANTILEVER], force('L'))],
    ['Point load at any place', beam([A_AND_B, CANTILEVER], force('a'))],
    ['Couple at the free end', beam([CANTILEVER], couple('L', 'cw'))],
  ],
  'Overhanging beams': [
    ['Uniform load', beam([OVERHANGING], UNIFORM)],
    ['Uniform load on the overhang', beam([OVERHANGING], uniform('L', 'L + a'))],
    ['Uniform load between the supports', beam([OVERHANGING], uniform('0', 'L'))],
    ['Point load at the end of the overhang', beam([OVERHANGING], force('L + a'))],
  ],
  'Propped cantilevers': [
    ['Uniform load', beam([PROPPED], UNIFORM)],
    ['Load rising to the wall', beam([PROPPED], TRIANGLE)],
    ['Point load at the centre', beam([PROPPED], force('L/2'))],
    ['Point load at any place', beam([A_AND_B, PROPPED], force('a'))],
  ],
  'Fixed beams': [
    ['Uniform load', beam([FIXED], UNIFORM)],
    ['Load rising to one end', beam([FIXED], TRIANGLE)],
    ['Point load at the centre', beam([FIXED], force('L/2'))],
    ['Point load at any place', beam([A_AND_B, FIXED], force('a'))],
    [
      'One support settles',
      'length: L\nEI: EI\nsupports: [{type: fixed, at: 0}, {type: fixed, at: L, settlement: Delta}]',
    ],
  ],
  'Two equal spans': [
    ['Uniform load', beam([TWO_SPANS], UNIFORM)],
    ['Uniform load on one span', beam([TWO_SPANS], uniform('0', 'L'))],
    ['Point load at the centre of one span', beam([TWO_SPANS], force('L/2'))],
    ['Point load at the centre of each span', beam([TWO_SPANS], force('L/2'), force('3*L/2'))],
  ],
};
