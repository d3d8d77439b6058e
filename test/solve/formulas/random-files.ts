import { repeatableRandom } from '../../../src/math/random.js';

let random = repeatableRandom();

/** Test files share this module, so each test starts the sequence again and gets the same files in any order. */
export function restartRandomFiles() {
  random = repeatableRandom();
}

const pick = (list) => list[Math.floor(random() * list.length)];

/** The characteristic points of a beam from left to right, in the ways that books give them. */
const LAYOUTS = [
  ['0', 'a', 'L'],
  ['0', 'a', 'a + b'],
  ['0', 'L', 'L + a'],
  ['0', 'a', 'L - c', 'L'],
  ['0', 'a', 'a + b', 'a + b + c'],
  ['0', 'L/n', 'L'],
  ['0', 'a', 'L/2', 'L'],
  ['0', '2', 'L'],
];

function supportsFor(places) {
  const [first, inner, last] = [places[0], pick(places.slice(1, -1)), places.at(-1)];
  const at = (type, place, more = {}) => ({ type, at: place, ...more });
  return pick([
    { supports: [at('pin', first), at('roller', last)] },
    { supports: [at('pin', first), at('roller', inner)] },
    { supports: [at('fixed', pick([first, last]))] },
    { supports: [at('fixed', first), at('roller', last)] },
    { supports: [at('fixed', first), at('fixed', last)] },
    { supports: [at('fixed', first), at('roller', last)], hinges: [inner] },
    { supports: [at('pin', first), at('roller', inner), at('roller', last)] },
    { supports: [at('fixed', first), at('spring', last, { ky: 'k' })] },
    { supports: [at('fixed', first), at('roller', last, { settlement: 'd' })] },
  ]);
}

function loadFor(places) {
  const start = Math.floor(random() * (places.length - 1));
  const [from, to, at] = [places[start], pick(places.slice(start + 1)), pick(places.slice(1))];
  return pick([
    { type: 'point', at, value: 'P' },
    { type: 'point', at, value: 'P', angle: pick(['alpha', 60]) },
    { type: 'moment', at, value: 'M0', direction: 'cw' },
    { type: 'uniform', from, to, value: 'w' },
    { type: 'linear', from, to, start: 0, end: 'w' },
  ]);
}

/** A file in several independent symbols, without sample numbers. */
export function randomFile() {
  const places = pick(LAYOUTS);
  const held = supportsFor(places);
  const stepped = [
    { from: 0, to: places[1], value: 'r*EI' },
    { from: places[1], to: places.at(-1), value: 'EI' },
  ];
  const loads = Array.from({ length: pick([1, 1, 2]) }, () => loadFor(places));
  return {
    length: places.at(-1),
    points: Object.fromEntries(places.slice(1, -1).map((at, index) => [`T${index}`, at])),
    ...held,
    EI: pick(['EI', 'EI', 'EI', stepped]),
    loads: loads.filter(({ type, at }) => type !== 'moment' || !held.hinges?.includes(at)),
    figure: { values: 'symbolic' },
  };
}

const USUAL = {
  L: 9,
  a: 2.3,
  b: 3.1,
  c: 1.9,
  n: 2.7,
  r: 1.8,
  P: 11,
  w: 2.6,
  M0: 17,
  k: 60,
  d: 0.02,
  EI: 5000,
  alpha: 50,
};

/** Values within a factor of `reach` of the usual ones. They may put the points in another order. */
export function randomValues(reach: number, around: Record<string, number> = USUAL): Record<string, number> {
  const varied = (value) => Number((value * reach ** (2 * random() - 1)).toPrecision(4));
  return Object.fromEntries(Object.entries(around).map(([name, value]) => [name, varied(value)]));
}

export function withValues(file, values: Record<string, number>, more = {}): string {
  return JSON.stringify({ let: values, ...file, ...more });
}
