import { ABOVE, along, BELOW, type Point } from '../../geometry/plane.js';
import { spotsAround } from '../../placement/nearby.js';
import {
  type LabelRequest,
  merged,
  type Spot,
  spotAt,
  spotBeyond,
  spotOnBaseline,
  withLeader,
} from '../../placement/spots.js';
import type { Typeset } from '../../typeset/types.js';
import { pen } from '../context.js';

/** A straight arrow, from where it touches the beam or its bracket to its free end. */
export interface Shaft {
  readonly foot: Point;
  readonly direction: Point;
  readonly length: number;
  /** Whether it points at its foot. Otherwise it pulls away from it. */
  readonly pushes: boolean;
}

/** A force's value stands at the free end of its arrow. Where neighbours are too close, the arrow is prolonged. */
export function forceLabel(force: Shaft, settings: readonly Typeset[], color: string, mayTurn: boolean): LabelRequest {
  const { foot, direction, length } = force;
  const anchor = along(foot, direction, direction.y === 0 ? length * (force.pushes ? 0.65 : 0.45) : length);
  const outward = (direction.y || foot.y) > 0 ? BELOW : ABOVE;
  const spots = (): Iterable<Spot> =>
    merged(
      settings.map((content, choice) => {
        if (direction.x === 0) {
          const level = verticalSpots(content, anchor, force, color, 2 * choice + (mayTurn ? 4 : 0));
          return mayTurn ? merged([turnedSpots(content, anchor, force, 2 * choice), level]) : level;
        }
        const start = direction.y === 0 ? { x: anchor.x, y: anchor.y + outward * 1.5 } : anchor;
        return spotsAround(content, start, { x: 0, y: outward }, 2 * choice);
      }),
    );
  return { anchor, color, outward, spots, content: settings[0]!, priority: 8, group: 'force' };
}

function* verticalSpots(content: Typeset, end: Point, force: Shaft, color: string, cost: number): Iterable<Spot> {
  const side = force.direction.y < 0 ? ABOVE : BELOW;
  const past = (gap: number): Point => ({ x: end.x, y: end.y + side * gap });
  const beyond = (gap: number, across: number, extra: number): Spot => {
    const at = { x: end.x + (across - 0.5) * (across % 1 === 0 ? 4 : 0), y: past(gap).y };
    const isPlain = side === ABOVE && content.box.bottom < 3;
    return isPlain
      ? spotOnBaseline(content, { x: at.x, y: at.y - 1.6 }, across, cost + extra)
      : spotBeyond(content, at, side, across, cost + extra);
  };
  yield beyond(2.8, 0.5, 0);
  for (const across of [0.25, 0.75]) yield beyond(2.8, across, 1);
  for (const across of [0, 1]) yield beyond(2.8, across, 1.5);
  for (const across of [0, 1])
    yield spotAt(content, { x: end.x + 3.5 - 7 * across, y: past(-5).y }, across, 0.5, cost + 3);
  for (const rise of force.pushes ? [13, 26, 39] : []) {
    for (const [rank, across] of [0.5, 0, 1].entries()) {
      yield withLeader(beyond(rise + 2.8, across, 5.5 + rise / 13 + rank * 0.4), past(rise), pen(color, 'heavy'));
    }
  }
}

function turnedSpots(content: Typeset, end: Point, { direction }: Shaft, cost: number): Spot[] {
  const at = { x: end.x, y: end.y + direction.y * 3 };
  return [0.5, 0.1, 0.9].map((across, rank) =>
    spotAt(content, at, across, direction.y < 0 ? 1 : 0, cost + 2.5 + rank * 0.3, true),
  );
}
