import type { Messages } from '../../messages/index.js';

/** The key of a group's title, which is also its anchor on the page. */
export type Group = keyof Messages['formulaTable']['groups'];

/**
 * A standard case: its number, the key of its title, and its beam file. No formula is written here; the solver gives them
 * all. Readers cite and link to the numbers, so a case that goes between two others takes a letter.
 */
export type Case = readonly [number: string, title: keyof Messages['formulaTable']['cases'], source: string];

const SIMPLE = 'length: L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const CANTILEVER = 'length: L\nsupports: [{type: fixed, at: 0}]';
const OVERHANGING = 'let: {L: 10, a: 3}\nlength: L + a\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const PROPPED = 'length: L\nsupports: [{type: roller, at: 0}, {type: fixed, at: L}]';
const FIXED = 'length: L\nsupports: [{type: fixed, at: 0}, {type: fixed, at: L}]';
const TWO_SPANS = 'length: 2*L\nsupports: [{type: pin, at: 0}, {type: roller, at: L}, {type: roller, at: 2*L}]';
const UNEQUAL_SPANS = 'length: a + b\nsupports: [{type: pin, at: 0}, {type: roller, at: a}, {type: roller, at: a + b}]';
const POINT_IN_SPAN =
  'let: {L: 10, a: 6.5, b: L - a, c: 3}\nlength: L + c\nsupports: [{type: pin, at: 0}, {type: roller, at: L}]';
const TWO_OVERHANGS =
  'let: {a: 2, b: 8, c: 3, L: a + b + c}\nlength: L\nsupports: [{type: pin, at: a}, {type: roller, at: a + b}]';
const A_AND_B = 'let: {L: 10, a: 6.5, b: L - a}';

const UNIFORM = '{type: uniform, value: w}';
const TRIANGLE = '{type: linear, start: 0, end: w}';

function force(at: string, value = 'P'): string {
  return `{type: point, at: ${at}, value: ${value}}`;
}

function uniform(from: string, to: string, value = 'w'): string {
  return `{type: uniform, from: ${from}, to: ${to}, value: ${value}}`;
}

function couple(at: string, direction: string): string {
  return `{type: moment, at: ${at}, value: M0, direction: ${direction}}`;
}

function beam(lines: readonly string[], ...loads: readonly string[]): string {
  return [...lines, `loads: [${loads.join(', ')}]`].join('\n');
}

export const CASES: Readonly<Record<Group, readonly Case[]>> = {
  'simple-beams': [
    ['1', 'uniform', beam([SIMPLE], UNIFORM)],
    ['2', 'uniformAtEnd', beam(['let: {L: 10, a: 6}', SIMPLE], uniform('0', 'a'))],
    ['3', 'uniformOnPart', beam(['let: {a: 3, b: 4, c: 2.5, L: a + b + c}', SIMPLE], uniform('a', 'a + b'))],
    [
      '3a',
      'uniformAtEachEnd',
      beam(
        ['let: {a: 4, b: 3, c: 2.5, w1: 3, w2: 2, L: a + b + c}', SIMPLE],
        uniform('0', 'a', 'w1'),
        uniform('a + b', 'L', 'w2'),
      ),
    ],
    ['4', 'risingToEnd', beam([SIMPLE], TRIANGLE)],
    [
      '5',
      'risingToCentre',
      beam([SIMPLE], '{type: linear, to: L/2, start: 0, end: w}', '{type: linear, from: L/2, start: w, end: 0}'),
    ],
    ['6', 'pointAtCentre', beam([SIMPLE], force('L/2'))],
    ['7', 'pointAnywhere', beam([A_AND_B, SIMPLE], force('a'))],
    ['8', 'twoPoints', beam(['let: {L: 10, a: 3}', SIMPLE], force('a'), force('L - a'))],
    ['8a', 'twoPointsAnywhere', beam(['let: {L: 10, a: 2, b: 3.5}', SIMPLE], force('a'), force('L - b'))],
    [
      '8b',
      'twoUnequalPoints',
      beam(['let: {L: 10, a: 3, b: 2.5, P1: 3, P2: 2}', SIMPLE], force('a', 'P1'), force('L - b', 'P2')),
    ],
    ['9', 'coupleAtEnd', beam([SIMPLE], couple('L', 'ccw'))],
    ['10', 'coupleAnywhere', beam(['let: {L: 10, a: 5.5, b: L - a}', SIMPLE], couple('a', 'ccw'))],
  ],
  cantilevers: [
    ['11', 'uniform', beam([CANTILEVER], UNIFORM)],
    ['12', 'uniformAtWall', beam([A_AND_B, CANTILEVER], uniform('0', 'a'))],
    ['13', 'fallingToFreeEnd', beam([CANTILEVER], '{type: linear, start: w, end: 0}')],
    ['14', 'pointAtFreeEnd', beam([CANTILEVER], force('L'))],
    ['15', 'pointAnywhere', beam([A_AND_B, CANTILEVER], force('a'))],
    ['16', 'coupleAtFreeEnd', beam([CANTILEVER], couple('L', 'cw'))],
  ],
  'overhanging-beams': [
    ['17', 'uniform', beam([OVERHANGING], UNIFORM)],
    ['18', 'uniformOnOverhang', beam([OVERHANGING], uniform('L', 'L + a'))],
    ['19', 'uniformBetweenSupports', beam([OVERHANGING], uniform('0', 'L'))],
    ['20', 'pointOnOverhang', beam([OVERHANGING], force('L + a'))],
    ['20a', 'pointBetweenSupports', beam([POINT_IN_SPAN], force('a'))],
    ['20b', 'uniformWithTwoOverhangs', beam([TWO_OVERHANGS], UNIFORM)],
  ],
  'propped-cantilevers': [
    ['21', 'uniform', beam([PROPPED], UNIFORM)],
    ['22', 'risingToWall', beam([PROPPED], TRIANGLE)],
    ['23', 'pointAtCentre', beam([PROPPED], force('L/2'))],
    ['24', 'pointAnywhere', beam([A_AND_B, PROPPED], force('a'))],
  ],
  'fixed-beams': [
    ['25', 'uniform', beam([FIXED], UNIFORM)],
    ['26', 'risingToEnd', beam([FIXED], TRIANGLE)],
    ['27', 'pointAtCentre', beam([FIXED], force('L/2'))],
    ['28', 'pointAnywhere', beam([A_AND_B, FIXED], force('a'))],
    [
      '29',
      'settlement',
      'length: L\nEI: EI\nsupports: [{type: fixed, at: 0}, {type: fixed, at: L, settlement: Delta}]',
    ],
  ],
  'two-equal-spans': [
    ['30', 'uniform', beam([TWO_SPANS], UNIFORM)],
    ['31', 'uniformOnOneSpan', beam([TWO_SPANS], uniform('0', 'L'))],
    ['32', 'pointOnOneSpan', beam([TWO_SPANS], force('L/2'))],
    ['32a', 'pointAnywhereOnOneSpan', beam(['let: {L: 10, a: 4, b: L - a}', TWO_SPANS], force('a'))],
    ['33', 'pointOnEachSpan', beam([TWO_SPANS], force('L/2'), force('3*L/2'))],
  ],
  'two-unequal-spans': [
    ['34', 'uniform', beam(['let: {a: 6, b: 5}', UNEQUAL_SPANS], UNIFORM)],
    [
      '35',
      'pointOnEachSpan',
      beam(['let: {a: 6, b: 5, P1: 3, P2: 3}', UNEQUAL_SPANS], force('a/2', 'P1'), force('a + b/2', 'P2')),
    ],
  ],
};
