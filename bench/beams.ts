import { stringify } from 'yaml';

type Item = Readonly<Record<string, string | number>>;

/** A beam file as data. */
export interface BenchBeam {
  readonly title: string;
  readonly length: number;
  readonly supports: readonly Item[];
  readonly hinges?: readonly number[];
  readonly loads: readonly Item[];
}

export const SEED: number = 2026;

/** Gives a whole number from `least` to `most`. */
type Dice = (least: number, most: number) => number;

function seededDice(seed: number): Dice {
  let state = seed;
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

const pin = (at: number): Item => ({ type: 'pin', at });
const roller = (at: number): Item => ({ type: 'roller', at });
const fixed = (at: number): Item => ({ type: 'fixed', at });

/** Loads stand on quarters of a metre, so this place is never that of a couple. */
const hingePlace = (length: number): number => length / 2 + 0.6;

const LAYOUTS: readonly ((length: number) => Pick<BenchBeam, 'supports' | 'hinges'>)[] = [
  (length) => ({ supports: [pin(0), roller(length)] }),
  (length) => ({ supports: [pin(0), roller(length - 2)] }),
  () => ({ supports: [fixed(0)] }),
  (length) => ({ supports: [pin(1), roller(length - 1.5)] }),
  (length) => ({ supports: [fixed(0), roller(length)] }),
  (length) => ({ supports: [fixed(0), fixed(length)] }),
  (length) => ({ supports: [pin(0), roller(length / 2), roller(length)] }),
  (length) => ({ supports: [pin(0), roller(length / 2 - 1), roller(length)], hinges: [hingePlace(length)] }),
];

/** Textbook beams of eight kinds in turn, 6 to 14 m long, each with two to six loads. */
export function variedBeams(count: number, seed: number): BenchBeam[] {
  const dice = seededDice(seed);
  return Array.from({ length: count }, (_, index) => {
    const length = dice(6, 14);
    const loads = Array.from({ length: dice(2, 6) }, () => randomLoad(dice, 0, length));
    return { title: `Beam ${index + 1}`, length, ...LAYOUTS[index % LAYOUTS.length]!(length), loads };
  });
}

/** The beam of the cold start. */
export const OVERHANG: BenchBeam = {
  title: 'Overhang, point and uniform loads',
  length: 10,
  supports: [pin(0), roller(8)],
  loads: [
    { type: 'uniform', from: 0, to: 2, value: 10 },
    { type: 'point', at: 2, value: 20 },
    { type: 'point', at: 5, value: 20 },
    { type: 'uniform', from: 5, to: 8, value: 20 },
    { type: 'point', at: 7, value: 10 },
    { type: 'point', at: 10, value: 40 },
  ],
};

/** A continuous beam with unequal spans and three loads on each. */
export function continuousBeam(spans: number, seed: number): BenchBeam {
  const dice = seededDice(seed);
  const supports = [pin(0)];
  const loads: Item[] = [];
  let length = 0;
  for (let span = 0; span < spans; span++) {
    const start = length;
    length += dice(4, 8);
    supports.push(roller(length));
    loads.push(...Array.from({ length: 3 }, () => randomLoad(dice, start, length)));
  }
  return { title: `${spans} spans`, length, supports, loads };
}

/** Whether statics alone solves it, which is all that the baseline can do. */
export function isElementary({ supports }: BenchBeam): boolean {
  return supports.length === (supports.some(({ type }) => type === 'fixed') ? 1 : 2);
}

/** Written as people write it: one line a support or load. */
export function beamYaml({ supports, loads, ...rest }: BenchBeam): string {
  const lines = (items: readonly Item[]): string =>
    items.map((item) => `  - ${stringify(item, { collectionStyle: 'flow', lineWidth: 0 })}`).join('');
  return `${stringify(rest)}supports:\n${lines(supports)}loads:\n${lines(loads)}`;
}

function randomLoad(dice: Dice, left: number, right: number): Item {
  const place = (least: number, most: number): number => dice(least * 4, most * 4) / 4;
  const value = dice(10, 120) / 2;
  const kind = dice(1, 10);
  if (kind <= 5) return { type: 'point', at: place(left + 0.5, right), value };
  if (kind === 6) {
    return { type: 'moment', at: place(left + 0.5, right - 0.5), value, direction: dice(0, 1) ? 'cw' : 'ccw' };
  }
  const from = place(left, right - 2);
  const to = place(from + 2, right);
  return kind <= 9 ? { type: 'uniform', from, to, value } : { type: 'linear', from, to, start: 0, end: value };
}
