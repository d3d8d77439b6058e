import { along, clamp, distance, towards } from '../../../geometry/plane.js';
import { isBar } from '../../../model/frame/layout.js';
import type { Algebra } from '../../../model/symbolic-solution.js';
import { partsOf } from '../../loads/distributed-parts.js';
import { heightOfPart, nearestFirst } from '../../loads/distributed-shapes.js';
import { dot, isTaken, RIGHT, reversed, squareTo } from '../directions.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, medianOf } from '../sketch.js';
import type { Choice, Disc } from './choices.js';
import { choiceOf, costOnCanvas, discsAlong, RADIUS } from './choices.js';
import type { Drawing } from './drawing.js';
import type { Demands, LoadBlock, SpreadPart, Stance } from './load-blocks.js';
import { blockOf, isOver, isSameRun, stepsOf } from './load-blocks.js';

const HEIGHT = { usual: 15.5, tapering: 20, greatest: 25, least: 9.5, lowEnd: 7, forLowEnd: 32 };
/** Loads are lower on a frame whose typical member is shorter than this. */
const ROOMY_MEMBER = 70;
/** A band under its member is less usual than one on the other side of a post. */
const COST = {
  flipped: 1.4,
  offMember: 10,
  crossed: 7,
  hanging: 10,
  eachPointLifted: 0.05,
  stacked: 1,
  stackedAwkwardly: 5,
};
const VALUE_HALF_WIDTH = 13;
/** A load on its projection has a line of its own anyway. Another leaves its member only for a couple or a sloping force. Neither goes past 5 mm. */
const LIFTS = { projected: [0, 9], other: [0, 13] };

/** One way to draw one distributed load of the file. */
export interface BandChoice extends Choice {
  readonly blocks: readonly LoadBlock[];
  readonly stance: Stance;
}

export interface Bands {
  /** The ways to draw each load, as if it were alone. */
  readonly choices: BandChoice[][];
  /** The loads as they stand together. Those that overlap on a member are stacked. */
  stacked(chosen: readonly BandChoice[]): BandChoice[];
}

/** The distributed loads, to one scale. */
export function bandsOf(drawing: Drawing): Bands {
  const { context, members } = drawing;
  const all = context.frame.loads.flatMap((one, index) => {
    const { load } = one;
    if (!('member' in one) || (load.type !== 'distributed' && load.type !== 'function')) return [];
    const parts = members.some((placed) => placed.index === one.member)
      ? partsOf<Algebra>({ load, index }, drawing.kept?.get(one.member))
      : [];
    return parts.map((part): SpreadPart => ({ one, part, parts }));
  });
  if (all.length === 0) return { choices: [], stacked: () => [] };
  const sizes = all.map(({ part }) => part.greatest);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const room = clamp(medianOf(members.map(({ length }) => length)) / ROOMY_MEMBER, 0.75, 1);
  const usual = HEIGHT[all.some(({ part }) => part.intensity.degree > 0) ? 'tapering' : 'usual'];
  const scale = Math.max(
    room * clamp((HEIGHT.least + 2) / least, usual / most, HEIGHT.greatest / most),
    ...all
      .flatMap((spread) => lowEndOf(drawing, spread))
      .map((low) => Math.min(HEIGHT.lowEnd / low, (room * HEIGHT.forLowEnd) / most)),
  );
  all.sort((a, b) => Number(!!a.one.isProjected) - Number(!!b.one.isProjected) || nearestFirst(a.part, b.part));

  const blocksOf = (stances: ReadonlyMap<number, Stance>): LoadBlock[] => {
    const spreads = all.filter(({ one }) => stances.has(one.item));
    const laidOut = (demandsOn: (spread: SpreadPart) => Demands): LoadBlock[] =>
      members.flatMap((placed) => {
        const own: LoadBlock[] = [];
        for (const spread of spreads.filter(({ one }) => one.member === placed.index)) {
          const whole = spreads.filter((other) => other === spread || isSameRun(other.one, spread.one));
          const height = Math.max(scale, leastHeight(whole) / Math.max(...whole.map(({ part }) => part.greatest)));
          own.push(blockOf(drawing, placed, spread, height, own, demandsOn(spread), stances.get(spread.one.item)!));
        }
        return own;
      });
    const first = laidOut(() => ({ leastLevel: -Infinity, isCovered: false }));
    const covered = first.filter((block, rank) => first.slice(rank + 1).some((other) => covers(other, block)));
    const isCovered = ({ part }: SpreadPart): boolean => covered.some((block) => block.part === part);
    const second =
      covered.length > 0 ? laidOut((spread) => ({ leastLevel: -Infinity, isCovered: isCovered(spread) })) : first;
    return first.some(({ level }) => level !== undefined)
      ? laidOut((spread) => ({ leastLevel: commonLevel(second, spread), isCovered: isCovered(spread) }))
      : second;
  };
  const choices = [...new Set(all.map(({ one }) => one.item))].map((item) => {
    const lifts = LIFTS[all.some(({ one }) => one.item === item && one.isProjected) ? 'projected' : 'other'];
    return [...lifts.map((lift) => ({ isFlipped: false, lift })), { isFlipped: true, lift: 0 }].map((stance) =>
      bandChoice(drawing, blocksOf(new Map([[item, stance]])), stance),
    );
  });
  const itemOf = ({ blocks }: BandChoice): number => blocks[0]!.one.item;
  const stacked = (chosen: readonly BandChoice[]): BandChoice[] => {
    const blocks = blocksOf(new Map(chosen.map((band) => [itemOf(band), band.stance])));
    return chosen.map((band) =>
      bandChoice(
        drawing,
        blocks.filter(({ one }) => one.item === itemOf(band)),
        band.stance,
      ),
    );
  };
  return { choices, stacked };
}

/** Whether a block leaves a uniform one beneath it no room for a value on its outline. */
function covers(upper: LoadBlock, lower: LoadBlock): boolean {
  if (upper.placed !== lower.placed || lower.part.intensity.degree > 0 || !isOver(lower, upper)) return false;
  const middle = (lower.left + lower.right) / 2;
  return dot(upper.footAt(middle), upper.way) - dot(lower.topAt(middle), upper.way) < 2 * VALUE_HALF_WIDTH;
}

/** The lesser intensity of a trapezoid, which needs height enough for an arrow. */
function lowEndOf({ members }: Drawing, { one, part }: SpreadPart): number[] {
  const { left, right, y } = heightOfPart(members.find(({ index }) => index === one.member)!.context, part, 1);
  const low = Math.min(Math.abs(y(left)), Math.abs(y(right)));
  return part.intensity.degree === 1 && !one.run && low > 0.05 * part.greatest ? [low] : [];
}

/** A load that tapers needs more height than a uniform one, for most of it to have arrows. */
function leastHeight(parts: readonly SpreadPart[]): number {
  return parts.some(({ part }) => part.intensity.degree > 0) ? 1.4 * HEIGHT.least : HEIGHT.least;
}

function bandChoice(drawing: Drawing, blocks: readonly LoadBlock[], stance: Stance): BandChoice {
  const discs = blocks.map(discsOfBlock);
  // A band may touch its own member, and the members and supports at its ends.
  const margin = drawing.half + 6;
  const offMember = blocks.flatMap(({ placed }, rank) =>
    discs[rank]!.filter((disc) => {
      const { x, y } = placed.axis.fromPage(disc);
      return Math.abs(y) > 1.25 * margin && x > 1.5 * margin && x < placed.length - 1.5 * margin;
    }),
  );
  const hangs = blocks.some(({ way, points, one }) => way.y > 0.5 && (points.y > 0.5 || one.isProjected));
  const isTornOff = stance.lift > 0 && !blocks[0]!.one.isProjected;
  const own =
    (hangs ? COST.hanging : stance.isFlipped ? COST.flipped : 0) +
    COST.eachPointLifted * stance.lift +
    (isTornOff ? COST.offMember : 0);
  const texts = blocks.filter(({ isCovered }) => !isCovered).flatMap(discsOfValues);
  const covered = discs.flat();
  const isCrossed = ({ axis, length }: PlacedMember): boolean =>
    covered.some((disc) => {
      const { x, y } = axis.fromPage(disc);
      return x > margin && x < length - margin && Math.abs(y) < 2;
    });
  const crossed = drawing.members.filter((one) => !blocks.some(({ placed }) => placed === one) && isCrossed(one));
  const cost =
    own +
    COST.crossed * (crossed.length + 2 * blocks.filter((block) => endsOnSymbol(drawing, block)).length) +
    costOnCanvas(drawing, [...offMember, ...texts]);
  return { ...choiceOf(cost, [...covered, ...texts]), blocks, stance };
}

/** Whether a block reaches a node on the side where a support stands, or where a bar leaves with its pin. */
function endsOnSymbol(drawing: Drawing, { placed, left, right, way }: LoadBlock): boolean {
  const nodes = [...(left < 8 ? [placed.member.from] : []), ...(right > placed.length - 8 ? [placed.member.to] : [])];
  return nodes.some((node) => {
    const bending = armsAt(drawing, node).filter(
      (arm) => arm.placed === placed || !isBar(drawing.context.frame, arm.placed.index),
    );
    const directions = bending.map(({ direction }) => direction);
    return drawing.taken[node]!.some((other) => dot(other, way) > 0.6 && !isTaken(other, directions, 1));
  });
}

/** The usual room for its values: at the middle of a uniform load, and at the ends of another. */
function discsOfValues({ part, left, right, way, footAt, topAt }: LoadBlock): Disc[] {
  const across = squareTo(towards(topAt(left), topAt(right)));
  const outward = part.intensity.degree > 0 ? way : dot(across, way) > 0 ? across : reversed(across);
  const xs =
    part.intensity.degree === 0
      ? [(left + right) / 2]
      : [left, right].filter((x) => distance(footAt(x), topAt(x)) > 0.5).map((x) => clamp(x, left + 8, right - 8));
  return xs.flatMap((x) => {
    const middle = along(topAt(x), outward, 7 + VALUE_HALF_WIDTH * Math.abs(outward.x));
    return discsAlong(along(middle, RIGHT, -VALUE_HALF_WIDTH), along(middle, RIGHT, VALUE_HALF_WIDTH), 'text');
  });
}

function discsOfBlock(block: LoadBlock): Disc[] {
  const { way, points, footAt, topAt } = block;
  const inset = Math.min(RADIUS.band, (block.right - block.left) / 2);
  const ends = { left: block.left + inset, right: block.right - inset };
  return stepsOf(ends, Math.ceil((ends.right - ends.left) / 5) || 1).flatMap((x) => {
    const depth = Math.max(distance(footAt(x), topAt(x)) - RADIUS.band, RADIUS.band);
    return discsAlong(along(footAt(x), way, RADIUS.band), along(footAt(x), way, depth), 'band', points);
  });
}

/** Stacking looks well only where both loads point one way, up or down. */
export function costOfStacking(first: BandChoice, second: BandChoice): number {
  for (const a of first.blocks) {
    const b = second.blocks.find((other) => other.placed === a.placed && isOver(a, other));
    if (b) return COST[dot(a.points, b.points) > 0.99 && Math.abs(a.way.y) > 0.7 ? 'stacked' : 'stackedAwkwardly'];
  }
  return 0;
}

/** One load on several members is one band, whatever lies beneath it on each, unless one member is over another. */
function commonLevel(blocks: readonly LoadBlock[], { one, part }: SpreadPart): number {
  const { way } = blocks.find((block) => block.part === part)!;
  const band = blocks.filter((block) => block.one.item === one.item && dot(block.way, way) > 0.999);
  const spans = band
    .map(({ left, right, footAt }) => [left, right].map((x) => dot(footAt(x), squareTo(way))).sort((a, b) => a - b))
    .sort((a, b) => a[0]! - b[0]!);
  const overlaps = spans.some(([start], rank) => rank > 0 && start! < spans[rank - 1]![1]! - 0.01);
  return overlaps ? -Infinity : Math.max(...band.map(({ level }) => level ?? -Infinity));
}
