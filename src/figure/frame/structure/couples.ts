import { circle } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, clamp, distance, gapBetween, heading, towards } from '../../../geometry/plane.js';
import { NUMBERS } from '../../../math/arithmetic.js';
import { signOf } from '../../../math/rational.js';
import { isBar } from '../../../model/frame/layout.js';
import { actionsOf } from '../../../model/loads/index.js';
import { labelNear, spotsAround } from '../../../placement/nearby.js';
import type { LabelRequest } from '../../../placement/spots.js';
import { merged } from '../../../placement/spots.js';
import type { Typeset } from '../../../typeset/types.js';
import type { Indexed } from '../../loads/indexed.js';
import { curvedArrow, HEAD } from '../../symbols/arrows.js';
import { degreesOf, dot, openings } from '../directions.js';
import { armsAt } from '../sketch.js';
import type { Disc, SymbolChoice } from './choices.js';
import { choiceOf, costOnCanvas, discsAlong, discsOfLabel, plainlyOwned } from './choices.js';
import type { Drawing } from './drawing.js';
import type { Site } from './load-sites.js';
import { angleToTaken, isInside, textOf } from './load-sites.js';

const RADIUS = { whole: 11.5, atEnd: 15, eachWithin: 6 };
/** The arcs that a couple may have: how much larger than usual, and through how many degrees. */
const ARCS = [
  { larger: 0, sweep: 205, cost: 0 },
  { larger: 0, sweep: 165, cost: 0.5 },
  { larger: -2.5, sweep: 175, cost: 1.2 },
  { larger: 2, sweep: 135, cost: 2.2 },
  { larger: 6, sweep: 95, cost: 7 },
];
const TURNS = Array.from({ length: 16 }, (_, step) => 22.5 * step);
/** In points: how far from the arc its value may stand without a leader. */
const AT_ITS_ARC = 8;
/** In points, between an arc and another node or the point of another load. */
const OFF_NODE = 5.5;
const COST = { crossing: 0.45, overPin: 4, overNode: 9, endOnMember: 6, inside: 0.6 };

export interface Couple {
  readonly site: Site;
  readonly item: Indexed<'moment'>;
  /** It is set where the couple turns the end of one member, and not the whole node. */
  readonly arm: Point | undefined;
}

/** A curved arrow, with its ends in degrees. */
interface Swing {
  readonly radius: number;
  readonly tail: number;
  readonly head: number;
  readonly cost: number;
}

/** The least radius of a couple, outside those that come before it among `all` at its point. */
export function radiusOf(couple: Couple, all: readonly Couple[]): number {
  const { arm } = couple;
  const within = all.slice(0, all.indexOf(couple)).filter((one) => !one.arm || !arm || dot(one.arm, arm) > 0.9999);
  return RADIUS[all.some((one) => one.arm) ? 'atEnd' : 'whole'] + RADIUS.eachWithin * Math.min(within.length, 6);
}

/** Its arc keeps off the nodes, and off the `points` where other loads act. */
export function coupleChoices(
  drawing: Drawing,
  couple: Couple,
  radius: number,
  points: readonly Point[],
): SymbolChoice[] {
  const { site, item, arm } = couple;
  const sense = signOf(actionsOf(item.load, NUMBERS)[0]!.Mz) < 0 ? -1 : 1;
  const settings = textOf(drawing, item);
  const swings = arm ? [swingAcross(site, arm, radius, sense)] : swingsRound(drawing, site, radius, sense);
  const others = [...drawing.nodes, ...points].filter((point) => distance(point, site.at) > 0.01);
  return swings.map((swing) => choiceFor(drawing, couple, swing, settings, others));
}

/** An arc may cross the members at its own point, but its head and its tail lie clear of them. */
function swingsRound(drawing: Drawing, site: Site, least: number, sense: number): Swing[] {
  const { half, nodes, context } = drawing;
  const bars = armsAt(drawing, nodes.indexOf(site.at)).filter(({ placed }) => isBar(context.frame, placed.index));
  // An arc that lies round others cannot shrink, and round two or more it is long enough with the least sweep.
  const within = (least - RADIUS.whole) / RADIUS.eachWithin;
  const arcs = ARCS.filter(({ larger, sweep }) => (within < 2 ? larger >= 0 || within === 0 : sweep < 100));
  // So that an arc can lie squarely on one side of a sloping member.
  const first = site.taken[0] ? degreesOf(site.taken[0]) % TURNS[1]! : 0;
  const all = arcs.flatMap(({ larger, sweep, cost }) =>
    TURNS.map((turn) => {
      const middle = first + turn;
      const radius = least + (within < 2 ? larger : 0);
      const inDegrees = (length: number): number => (length * 180) / (Math.PI * radius);
      const [tail, head] = [middle - (sense * sweep) / 2, middle + (sense * sweep) / 2];
      const ends = [tail, head, head - sense * inDegrees(HEAD.heavy.length)];
      const room = Math.min(...ends.map((end) => angleToTaken(site, heading(end)))) / inDegrees(1) - half;
      const crosses = (arm: Point): boolean => dot(arm, heading(middle)) > heading(sweep / 2).x;
      // The pin of a bar lies close to the arc.
      const crossings =
        COST.crossing * site.taken.filter(crosses).length +
        COST.overPin * bars.filter(({ direction }) => crosses(direction)).length;
      const cramp = room < 2.6 ? COST.endOnMember : 0.1 * Math.max(0, 6 - room);
      return { radius, tail, head, cost: cost + crossings + cramp, isClear: room >= 2.6 };
    }),
  );
  return all.some(({ isClear }) => isClear) ? all.filter(({ isClear }) => isClear) : all;
}

/** A couple on one member's end crosses only that member, and leaves the next one room for its own. */
function swingAcross(site: Site, arm: Point, radius: number, sense: number): Swing {
  const middle = degreesOf(arm);
  const gaps = openings(site.taken.filter((other) => dot(other, arm) < 0.9999)).map(({ from }) => from - middle);
  const reach = (side: number): number =>
    clamp(Math.min(...gaps.map((gap) => (side * gap + 720) % 360)) / 2 - 10, 32, 60);
  return { radius, tail: middle - sense * reach(-sense), head: middle + sense * reach(sense), cost: 0 };
}

function choiceFor(
  drawing: Drawing,
  { site, arm }: Couple,
  { radius, tail, head, cost }: Swing,
  settings: readonly Typeset[] | undefined,
  otherPoints: readonly Point[],
): SymbolChoice {
  const { canvas, context, half } = drawing;
  const color = context.theme.load;
  const count = Math.ceil((Math.abs(head - tail) * radius) / 200);
  const places = Array.from({ length: count + 1 }, (_, step) => {
    const way = heading(tail + ((head - tail) * step) / count);
    const angle = angleToTaken(site, way);
    // The value stands far from the members, and rather outside the frame or above it.
    const outward = towards({ x: canvas.width / 2 + 0.01, y: site.at.y + 20 }, site.at);
    const cost = (90 - Math.min(angle, 90)) / 90 + (isInside(site, way) ? COST.inside : 0) - 0.2 * dot(way, outward);
    const disc: Disc = { ...along(site.at, way, radius), kind: 'line' };
    return { way, disc, cost: cost + 0.2, isOnMember: radius * heading(-Math.min(angle, 90)).y < half + 6 };
  }).sort((a, b) => a.cost - b.cost);
  const best = places[0]!;
  const label: LabelRequest | undefined = settings && {
    ...labelNear(settings, best.disc, best.way, { color, priority: 7 }),
    spots: () =>
      [
        ...merged(
          places.map(({ way, cost }) =>
            spotsAround(settings[0]!, along(site.at, way, radius + 3), way, 2 * (cost - best.cost)),
          ),
        ),
      ].filter(({ box }) => places.some(({ disc }) => gapBetween(box, disc) < AT_ITS_ARC)),
  };
  const arc = places.map(({ disc }) => disc);
  const neck = heading(head - (Math.sign(head - tail) * 0.8 * HEAD.heavy.length * 180) / (Math.PI * radius));
  const barbs = discsAlong(along(site.at, neck, radius - 1.5), along(site.at, neck, radius + 1.5));
  const text = settings ? discsOfLabel({ spots: () => spotsAround(settings[0]!, best.disc, best.way) }) : [];
  const isOverNode = otherPoints.some((point) => arc.some((disc) => distance(disc, point) < OFF_NODE));
  const free = places.filter(({ isOnMember }) => !isOnMember).map(({ disc }) => disc);

  const draw = (others: readonly Disc[]): void => {
    canvas.draw('load couple', ...curvedArrow(site.at, radius, tail, head, { color, weight: 'heavy' }));
    if (!arm) canvas.paint('load', { path: circle(site.at, 1.1), fill: color });
    if (label) drawing.labels.push(plainlyOwned(drawing, label, arc, others));
  };
  return {
    ...choiceOf(cost + best.cost + (isOverNode ? COST.overNode : 0) + costOnCanvas(drawing, [...free, ...text]), [
      ...arc,
      ...barbs,
      ...text,
    ]),
    arc: [...arc, ...barbs],
    draw,
  };
}
