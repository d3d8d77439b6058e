import type { Path, PathCommand } from '../../../geometry/paths.js';
import { boundsOf } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { along, cornersOf, gapBetween, grown, heading, overlap } from '../../../geometry/plane.js';
import { HOLDS } from '../../../model/beam.js';
import { arrange } from '../../../placement/arrange.js';
import type { Arrangement } from '../../../placement/arrangement.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { cheapestFirst, spotAt } from '../../../placement/spots.js';
import { SMALL_TYPE } from '../../context.js';
import { degreesOf, dot, isTaken, openings, squareTo } from '../directions.js';
import { nodeLetters } from '../labelling.js';
import { armsAt, gapToAxis } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { groundsOf } from './grounds.js';
import { SIDE_ROOM } from './stacked-labels.js';

/** In points. A letter that is nearer than this to a reaction, the head of a load's arrow or a wall looks wedged in. */
const ROOM = { reaction: 4, head: 3, band: 7, wall: 3.2 };
/** In points. A letter that is further than this from its node begins to look lost. */
const NEAR = 9;
/** At an upright wall a letter has few places, so it chooses even before the wall's own labels. */
const AT_WALL_PRIORITY = 12;
/** In points, from a fixed support to the middle of a letter that stands past the end of its wall. */
const PAST_WALL = [20, 25, 31];
const COST = { wedged: 2.2, besideSupport: 2, betweenForces: 1.5, behindWall: 6, eachPointFar: 0.3 };

/** Places for the middle of a letter, all round its node. */
export const LETTER_RING = [11, 14.5, 19].flatMap((gap) =>
  Array.from({ length: 16 }, (_, step) => ({ way: heading(22.5 * step), gap })),
);

/** The nodes' letters among the arrows of a loaded frame. At a support, they keep to the side away from the ground. */
export function structureLetters(drawing: Drawing): LabelRequest[] {
  const grounds = groundsOf(drawing);
  const isOverNode = (head: Box): boolean =>
    drawing.members.every((placed) => gapToAxis(placed, head) > drawing.half + 2) &&
    drawing.nodes.some(({ x, y }) => x > head.left && x < head.right && y > head.bottom);
  const paths = drawing.canvas.marks.filter((mark) => mark.kind === 'path');
  const headsOf = (role: string): Box[] =>
    paths
      .filter((mark) => mark.role.startsWith(role) && mark.fill === drawing.context.theme.load)
      .flatMap(({ path }) => piecesOf(path).map(boundsOf));
  const arrows = [
    ...paths.filter(({ role }) => role === 'reaction').map(({ path }) => grown(boundsOf(path), ROOM.reaction)),
    ...headsOf('load').map((head) => grown(head, ROOM.head)),
  ];
  // A letter under a band that stands off its member would seem to belong to the band.
  const underBands = headsOf('load distributed')
    .filter(isOverNode)
    .map((head) => grown(head, ROOM.band));
  return nodeLetters(drawing, SMALL_TYPE).map((letter, node) => {
    const { supports } = drawing.context.frame;
    const index = supports.findIndex((support) => support.node === node);
    const ground = grounds[index];
    const wall = ground && HOLDS[supports[index]!.type].rotation ? ground : undefined;
    const rooms = [arrows, underBands].map((all) =>
      all.filter((room) => gapBetween(room, letter.anchor) < 2 * PAST_WALL[0]!),
    );
    const narrow = anglesBetweenForces(drawing, node);
    const extraFor = ({ box }: Spot): number => {
      const offset = {
        x: (box.left + box.right) / 2 - letter.anchor.x,
        y: (box.top + box.bottom) / 2 - letter.anchor.y,
      };
      return (
        COST.wedged * rooms.filter((kind) => kind.some((room) => overlap(room, box))).length +
        (narrow.some(({ from, width }) => (degreesOf(offset) - from + 720) % 360 < width) ? COST.betweenForces : 0) +
        (ground && dot(offset, ground) > 1 ? COST.besideSupport : 0) +
        (wall ? costAtWall(box, letter.anchor, wall) : 0) +
        COST.eachPointFar * Math.max(0, gapBetween(box, letter.anchor) - NEAR)
      );
    };
    const spots = (): Spot[] =>
      cheapestFirst(
        [...letter.spots(), ...spotsRound(letter), ...(wall ? spotsPastWall(letter, wall) : [])].map((spot) => ({
          ...spot,
          cost: spot.cost + extraFor(spot),
        })),
      );
    const priority = wall && Math.abs(wall.x) > 0.9 ? AT_WALL_PRIORITY : letter.priority;
    return { ...letter, priority, spots, otherPoints: drawing.nodes.filter((_, other) => other !== node) };
  });
}

/** Among arrows, the only free place may lie between the usual ones. */
function spotsRound({ content, anchor }: LabelRequest): Spot[] {
  return LETTER_RING.map(({ way, gap }) => spotAt(content, along(anchor, way, gap), 0.5, 0.5, 0.4 * (gap - 7)));
}

/** For a post that has a load on both sides. */
function spotsPastWall({ content, anchor }: LabelRequest, wall: Point): Spot[] {
  return [-1, 1].flatMap((side) =>
    PAST_WALL.map((gap) => spotAt(content, along(anchor, squareTo(wall), side * gap), 0.5, 0.5, 0)),
  );
}

function costAtWall(box: Box, node: Point, wall: Point): number {
  const depths = cornersOf(box).map((corner) => dot(corner, wall) - dot(node, wall));
  if (Math.min(...depths) > ROOM.wall) return COST.behindWall;
  return Math.max(...depths) > -ROOM.wall ? COST.wedged : 0;
}

/** Where some more labels would stand among those so far and the letters, which are added last. */
export function trialOf(drawing: Drawing, requests: readonly LabelRequest[]): Arrangement {
  const letters = drawing.context.options.show.letters ? structureLetters(drawing) : [];
  return arrange(drawing.canvas, [...drawing.labels, ...letters, ...requests], Infinity, SIDE_ROOM)!;
}

/** The narrow angles at a node that have no member on either side. */
function anglesBetweenForces(drawing: Drawing, node: number): { from: number; width: number }[] {
  const members = armsAt(drawing, node).map(({ direction }) => direction);
  return openings(drawing.taken[node]!).filter(
    ({ from, width }) => width < 100 && [from, from + width].every((side) => !isTaken(heading(side), members, 1)),
  );
}

function piecesOf(path: Path): Path[] {
  const pieces: PathCommand[][] = [];
  for (const command of path) {
    if (command[0] === 'M') pieces.push([]);
    pieces.at(-1)!.push(command);
  }
  return pieces;
}
