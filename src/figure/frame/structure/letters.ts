import type { Path, PathCommand } from '../../../geometry/paths.js';
import { boundsOf } from '../../../geometry/paths.js';
import type { Box, Point } from '../../../geometry/plane.js';
import { grown, heading, overlap } from '../../../geometry/plane.js';
import { arrange } from '../../../placement/arrange.js';
import type { Arrangement } from '../../../placement/arrangement.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { cheapestFirst } from '../../../placement/spots.js';
import { SMALL_TYPE } from '../../context.js';
import { degreesOf, dot, isTaken, openings } from '../directions.js';
import { nodeLetters } from '../labelling.js';
import { armsAt } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { groundsOf } from './grounds.js';

/** In points. A letter that is nearer than this to a reaction, or to the head of a load's arrow, looks wedged in. */
const ROOM = { reaction: 4, head: 3 };
/** In points. Labels that are nearer on one line read as one phrase. */
const SIDE_ROOM = 8.5;
const COST = { wedged: 2.2, besideSupport: 2, betweenForces: 4 };

/** The nodes' letters among the arrows of a loaded frame. At a support, they keep to the side away from the ground. */
export function structureLetters(drawing: Drawing): LabelRequest[] {
  const grounds = groundsOf(drawing);
  const arrows = drawing.canvas.marks.flatMap((mark): Box[] => {
    if (mark.kind !== 'path') return [];
    if (mark.role === 'reaction') return [grown(boundsOf(mark.path), ROOM.reaction)];
    const heads = mark.role.startsWith('load') && mark.fill === drawing.context.theme.load ? piecesOf(mark.path) : [];
    return heads.map((head) => grown(boundsOf(head), ROOM.head));
  });
  return nodeLetters(drawing, SMALL_TYPE).map((letter, node) => {
    const ground = grounds[drawing.context.frame.supports.findIndex((support) => support.node === node)];
    const extraFor = ({ box }: Spot): number => {
      const offset = {
        x: (box.left + box.right) / 2 - letter.anchor.x,
        y: (box.top + box.bottom) / 2 - letter.anchor.y,
      };
      return (
        (arrows.some((arrow) => overlap(arrow, box)) ? COST.wedged : 0) +
        (isBetweenForces(drawing, node, offset) ? COST.betweenForces : 0) +
        (ground && dot(offset, ground) > 1 ? COST.besideSupport : 0)
      );
    };
    const spots = (): Spot[] =>
      cheapestFirst([...letter.spots()].map((spot) => ({ ...spot, cost: spot.cost + extraFor(spot) })));
    return { ...letter, spots, otherPoints: drawing.nodes.filter((_, other) => other !== node) };
  });
}

/** Where some more labels would stand among those so far and the letters, which are added last. */
export function trialOf(drawing: Drawing, requests: readonly LabelRequest[]): Arrangement {
  const letters = drawing.context.options.show.letters ? structureLetters(drawing) : [];
  return arrange(drawing.canvas, [...drawing.labels, ...letters, ...requests], Infinity, SIDE_ROOM)!;
}

/** Whether a direction from a node lies in a narrow angle that has no member on either side. */
function isBetweenForces(drawing: Drawing, node: number, offset: Point): boolean {
  const members = armsAt(drawing, node).map(({ direction }) => direction);
  return openings(drawing.taken[node]!).some(
    ({ from, width }) =>
      width < 100 &&
      (degreesOf(offset) - from + 720) % 360 < width &&
      [from, from + width].every((side) => !isTaken(heading(side), members, 1)),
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
