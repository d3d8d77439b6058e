import type { Rational } from '../math/rational.js';
import { ZERO } from '../math/rational.js';
import type { Side } from './beam.js';
import { Refusal } from './diagnostics.js';
import type { FigureOptions } from './figure-options.js';
import type { MemberSolution } from './solution.js';
import { reachesOf } from './value-at.js';

type Options = Pick<FigureOptions, 'coordinates' | 'origin'>;

/** A distance along the beam, in which the equations of an interval are written. */
export interface Coordinate {
  /** Where it is zero, measured from the left end. */
  readonly start: Rational;
  /** The side of the interval on which it starts. */
  readonly side: Side;
  /** The 2 of x₂. The x of the whole beam has none. */
  readonly number?: number;
}

export function wholeBeamCoordinate({ origin }: Options, { beam }: MemberSolution): Coordinate {
  return { start: origin === 'left' ? ZERO : beam.length, side: origin };
}

/** The coordinate of each interval between two characteristic points, from left to right. Throws a `Refusal`. */
export function coordinatesOf(options: Options, solution: MemberSolution): Coordinate[] {
  const { origin } = options;
  const chosen = chosenIn(options);
  const reaches = reachesOf(solution);
  if (chosen.length > 1 && chosen.length !== reaches.length) {
    const message = `this list has ${chosen.length} coordinates, but the number of intervals is ${reaches.length}`;
    throw new Refusal(message, ['figure', 'coordinates'], 'give one for each interval, or one word for them all');
  }
  return reaches.map(({ from, to }, index) => {
    const number = origin === 'left' ? index + 1 : reaches.length - index;
    const word = chosen[number - 1] ?? chosen[0];
    if (!word) return wholeBeamCoordinate(options, solution);
    const start = { left: from, right: to, 'left-end': ZERO, 'right-end': solution.beam.length }[word];
    return { start, side: word.startsWith('left') ? 'left' : 'right', number };
  });
}

/** The first of these letters that is not one of the author's names, either alone or as a numbered coordinate. */
export function coordinateLetter(names: Iterable<string>, options: Options, usual: string = 'x'): string {
  const taken = new Set([...names].map((name) => (chosenIn(options).length > 0 ? name.replace(/_?\d+$/, '') : name)));
  return [usual, 'z', 'ξ'].find((letter) => !taken.has(letter)) ?? `${usual}′`;
}

function chosenIn({ coordinates }: Options): Exclude<Options['coordinates'], string> {
  return coordinates === 'shared' ? [] : [coordinates].flat();
}
