import { boundsOf, segmentsOf } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import {
  ABOVE,
  along,
  BELOW,
  boundsOfPoints,
  boxOf,
  crossing,
  distance,
  grown,
  heading,
  overlap,
  towards,
  union,
} from '../../../geometry/plane.js';
import { HOLDS } from '../../../model/beam.js';
import type { Spot } from '../../../placement/spots.js';
import { spotAt, spotBeyond, spotTowards } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import type { ArrowStyle } from '../../symbols/arrows.js';
import { arrow, curvedArrow, HEAD } from '../../symbols/arrows.js';
import { degreesOf, dot, reversed, squareTo } from '../directions.js';
import { armsAt } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { isFreeAlong, isFreeAt } from './drawing.js';
import type { Hand } from './support-room.js';
import { hasProperties, innerHand, isByMember, isClear, isOwnRoom, otherHand } from './support-room.js';

// The arrows at a support. Under its ground come the couple and then the vertical force, and the horizontal force is outside.

const LENGTH = 19;
/** Between the line of an arrow and anything else. */
const CLEARANCE = 4;
/** From the line of an arrow to its label. */
const BESIDE = 6.4;
const LETTER_ROOM = 24;
const STARTS = Array.from({ length: 40 }, (_, step) => 5.5 + 1.5 * step);
const ARC = { radius: 12, half: 68 };
const COST = {
  /** For a label that reaches into the room of the next support. */
  trespass: 5,
  /** For a label beside a member. */
  byMember: 2,
  /** For an arrow that has no room for its label, and one that takes the room of another label. */
  noLabel: 30,
  ousts: 45,
  /** For a level arrow beyond a load or close to one, which could be read as a part of it. */
  pastLoad: 12,
  /** For an arrow whose label takes more than half of the way to the next support. */
  overHalf: 12,
  /** For an arrow that leaves its line of action, and more if it then would seem to act on the member. */
  offLine: 60,
  onMember: 20,
  /** For an arrow in the sharp angle under a member. */
  alongMember: 15,
};

/** A support, and the direction from its node to the ground. */
export interface Footing {
  readonly node: number;
  readonly ground: Point;
}

export interface Site extends Footing {
  /** Where other labels would like to stand. */
  readonly wanted: readonly Box[];
}

export interface DrawnArrow {
  readonly anchor: Point;
  /** The way in which it leads from its node. */
  readonly way: Point;
  /** Its label chooses before the letter of its node, which has more places to go. */
  readonly priority: number;
  /** `free` is the side of the support that has no horizontal force. */
  spots(content: Typeset, free: Hand): Spot[];
}

/** The arrow lies in line with its node if it can: on the side of the ground, or else outside the frame. */
export function drawForce(
  drawing: Drawing,
  { node, ground, wanted }: Site,
  acting: Point,
  label: Typeset,
  style: ArrowStyle,
): DrawnArrow {
  const at = drawing.nodes[node]!;
  const { left, top, right, bottom } = boundsOfPoints(drawing.nodes);
  // At a wall the upright force comes from below, as it does on a beam.
  const isWalled = drawing.context.frame.supports.some((one) => one.node === node && HOLDS[one.type].rotation);
  const outward = towards({ x: (left + right) / 2 + 0.01, y: (isWalled ? top : (top + bottom) / 2) - 0.01 }, at);
  const aside = Math.abs(dot(ground, acting)) < 0.7 ? ground : squareTo(acting);
  const places = [acting, reversed(acting)]
    .flatMap((way) => {
      const wrongSide = dot(way, ground) > 0.5 ? 0 : dot(way, ground) < -0.5 ? 40 : dot(way, outward) > 0 ? 0 : 9;
      const isAlongMember = armsAt(drawing, node).some(({ direction }) => dot(direction, way) > 0.8);
      const ofWay = wrongSide + (isAlongMember ? COST.alongMember : 0);
      return [0, 9, -9, 24].flatMap((offset) =>
        STARTS.map((start) => ({
          way,
          near: along(along(at, aside, offset), way, start),
          cost:
            start + ofWay + 3 * Math.abs(offset) + (offset === 0 ? 0 : COST.offLine) + (offset < 0 ? COST.onMember : 0),
        })),
      );
    })
    .sort((a, b) => a.cost - b.cost);
  const isWanted = (box: Box): boolean => wanted.some((other) => overlap(box, other));
  const loads = drawing.canvas.marks.flatMap((mark) =>
    mark.kind === 'path' && mark.role.startsWith('load') ? segmentsOf(mark.path) : [],
  );
  const meetsLoad = (box: Box): boolean => acting.y === 0 && loads.some(([from, to]) => crossing(from, to, box));
  let best = { ...places[0]!, cost: Infinity };
  for (const place of places) {
    if (place.cost >= best.cost) break;
    if (!isFreeAlong(drawing, place.near, place.way, LENGTH + CLEARANCE, CLEARANCE)) continue;
    const free = forceSpots(drawing, { node, ground }, place, label).filter(
      ({ box }) => isClear(drawing, box) && isOwnRoom(drawing, node, box, () => false) && !isWanted(box),
    );
    const line = grown(boxOf(place.near, along(place.near, place.way, LENGTH)), HEAD.heavy.halfWidth);
    const cost =
      place.cost +
      (free.length === 0 ? COST.noLabel : free.some(({ box }) => isOwnRoom(drawing, node, box)) ? 0 : COST.overHalf) +
      (isWanted(line) ? COST.ousts : 0) +
      (meetsLoad(grown(boxOf(along(at, place.way, 8), place.near), 2)) ? COST.pastLoad : 0) +
      (meetsLoad(grown(line, 5)) ? COST.pastLoad : 0);
    if (cost < best.cost) best = { ...place, cost };
  }
  const { way, near } = best;
  const far = along(near, way, LENGTH);
  drawing.canvas.draw('reaction', ...(dot(way, acting) > 0 ? arrow(near, far, style) : arrow(far, near, style)));
  return { anchor: far, way, priority: 10, spots: (content) => forceSpots(drawing, { node, ground }, best, content) };
}

/** Over a level arrow, or on the inner side of an upright one. Failing that, on its other side or beyond its end. */
function forceSpots(
  drawing: Drawing,
  { node, ground }: Footing,
  { near, way }: { near: Point; way: Point },
  content: Typeset,
): Spot[] {
  const inner = innerHand(drawing, node);
  // Where other members take the inner side of the node, its letter needs this corner.
  const first = drawing.taken[node]!.length > 2 ? Math.max(1, LETTER_ROOM - distance(drawing.nodes[node]!, near)) : 1;
  const level = (): Spot[] =>
    [first, first + 6, first + 12].flatMap((shift, rank) =>
      [ABOVE, BELOW].map((side) => {
        const corner = { x: near.x + way.x * shift, y: near.y + side * BESIDE };
        return spotBeyond(content, corner, side, way.x > 0 ? 0 : 1, 0.6 * rank + (side === ABOVE ? 0 : 1));
      }),
    );
  const upright = (): Spot[] =>
    [inner, otherHand(inner)].flatMap((hand, rank) =>
      [12, 17].map((down) => {
        const spot = spotTowards(content, along(near, way, down), { x: hand, y: 0 }, BESIDE + 0.5, 0);
        // At a wall, the outer side belongs to the couple.
        const isInTheWay = ground.x === 0 && isByMember(drawing, spot.box);
        return { ...spot, cost: rank + 0.3 * (down - 12) + (isInTheWay ? COST.byMember : 0) };
      }),
    );
  return [...(way.y === 0 ? level() : upright()), spotTowards(content, near, way, LENGTH + 4, 3)].map((spot) =>
    isOwnRoom(drawing, node, spot.box) ? spot : { ...spot, cost: spot.cost + COST.trespass },
  );
}

/** The arc is the same at every support. It lies just beyond the ground. */
export function drawCouple(drawing: Drawing, { node, ground }: Footing, sense: number, style: ArrowStyle): DrawnArrow {
  const { radius, half } = ARC;
  const middle = degreesOf(ground);
  const centres = STARTS.map((start) => along(drawing.nodes[node]!, ground, start - STARTS[0]!));
  const fits = (centre: Point): boolean =>
    [-1, -0.5, 0, 0.5, 1].every((share) =>
      isFreeAt(drawing, along(centre, heading(middle + share * half), radius), CLEARANCE),
    );
  const centre = centres.find(fits) ?? centres[0]!;
  const shapes = curvedArrow(centre, radius, middle - sense * half, middle + sense * half, style);
  drawing.canvas.draw('reaction', ...shapes);
  const box = shapes.map(({ path }) => boundsOf(path)).reduce(union);
  // Under a pin, the arc is level with the upright force of the next support.
  const isLow = distance(drawing.nodes[node]!, centre) > radius;
  const isAtWall = Math.abs(ground.x) > 0.9;
  const beside = (content: Typeset, free: Hand): Spot[] =>
    [free, otherHand(free)].flatMap((hand, rank) =>
      [0, 4, -4].map((drop) => {
        const y = (box.top + box.bottom) / 2 + Math.sign(ground.y) * (2 + drop);
        const cost = isAtWall ? (hand * ground.x > 0 ? 0 : 4) : rank + Math.abs(drop) / 4;
        return spotAt(content, { x: hand > 0 ? box.right + 5.5 : box.left - 5.5, y }, hand > 0 ? 0 : 1, 0.5, cost);
      }),
    );
  const atEnds = (content: Typeset): Spot[] =>
    [ABOVE, BELOW].map((side, rank) => {
      const corner = { x: ground.x > 0 ? box.left : box.right, y: side === ABOVE ? box.top - 5 : box.bottom + 5 };
      return spotBeyond(content, corner, side, ground.x > 0 ? 0 : 1, rank + (isAtWall ? 0 : 3));
    });
  const spots: DrawnArrow['spots'] = (content, free) =>
    [...beside(content, free), ...atEnds(content)].map((spot) =>
      isOwnRoom(drawing, node, spot.box, (other) => isLow || HOLDS[other.type].rotation || hasProperties(other))
        ? spot
        : { ...spot, cost: spot.cost + COST.trespass },
    );
  return {
    anchor: along(centre, heading(middle + innerHand(drawing, node) * 40), radius),
    way: ground,
    priority: 10.5,
    spots,
  };
}
