import { boundsOfPoints, distance, type Point } from '../../../geometry/plane.js';
import { MEMBER_ENDS } from '../../../model/frame/frame.js';
import type { Field } from '../../../model/solution.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import { areInLine, type Plot } from './plots.js';
import { beamsAndStoreys } from './runs.js';

/** The diagrams are compared at points about so far apart. */
const STEP = 4;
/** In square points: the overlap that it takes to turn a diagram over. The V of a loaded beam is known to lie one way. */
const RELUCTANCE = { usual: 6, shearOfABeam: 400 };
/** In square points: the overlap that it takes to give up the symmetry of N, for each member, or to change sides along a post. */
const LOPSIDED = 30;
/** The same for an end value inside a corner, where it could be taken for the other member's. */
const CORNERED = 10;
/** With more straight runs than this, a frame has no free sides worth the search. */
const MOST_RUNS = 10;
const CHOICES = 4;

/**
 * N and V may lie on either side of a member, as long as they show their signs. These are the best few choices, in which
 * the diagrams overlap least. Each says which members are turned over. A beam turns over as a whole, and a post
 * storey by storey.
 */
export function sideChoices(sketch: Sketch, diagrams: readonly Plot[], field: Field): boolean[][] {
  const { signs, valueSigns } = sketch.context.options.show;
  const runOf = beamsAndStoreys(sketch);
  const runs = [
    ...new Set(runOf.filter((_, index) => !diagrams[index]!.isBrace && !diagrams[index]!.trace.keyPoints.isZero)),
  ];
  if (field === 'M' || !(signs || valueSigns) || runs.length > MOST_RUNS) return [[]];
  const samples = diagrams.map((one) => [1, -1].map((way) => samplesOf(one, way)));
  // An area for each of the four ways, at 2·(a is over) + (b is over).
  const overlaps = diagrams.flatMap(({ rivals }, a) =>
    rivals
      .filter(({ placed }) => runOf[placed.index] !== runOf[a])
      .map((other) => ({
        a,
        b: other.placed.index,
        areas: samples[a]!.flatMap((points) => [1, -1].map((way) => STEP ** 2 * countIn(other, way, points))),
      }))
      .filter(({ areas }) => areas.some((area) => area > 0)),
  );
  const reluctance = diagrams.map(({ placed, trace }) =>
    field === 'V' &&
    Math.abs(placed.axis.direction.x) > 0.99 &&
    (trace.pieces.length > 1 || trace.pieces[0]!.degree > 0)
      ? RELUCTANCE.shearOfABeam
      : RELUCTANCE.usual,
  );
  const cornered = diagrams.map((one) => [1, -1].map((way) => endsInCorners(one, way)));
  const storeys = diagrams.flatMap((one, a) =>
    one.neighbours
      .filter((other) => areInLine(one, other))
      .map(({ placed }) => ({ a, b: placed.index, isAlike: true })),
  );
  const pairs = [...storeys.filter(({ a, b }) => a < b), ...(field === 'N' ? mirrorPairs(diagrams) : [])];
  const choices = Array.from({ length: 2 ** runs.length }, (_, choice) => {
    const isOver = runOf.map((run) => runs.includes(run) && ((choice >> runs.indexOf(run)) & 1) === 1);
    let cost = 0;
    for (const [a, over] of isOver.entries())
      cost += (over ? reluctance[a]! : 0) + CORNERED * cornered[a]![Number(over)]!;
    for (const { a, b, areas } of overlaps) cost += areas[2 * Number(isOver[a]) + Number(isOver[b])]!;
    for (const { a, b, isAlike } of pairs) if ((isOver[a] === isOver[b]) !== isAlike) cost += LOPSIDED;
    return { cost, isOver };
  });
  return choices
    .sort((a, b) => a.cost - b.cost)
    .slice(0, CHOICES)
    .map(({ isOver }) => isOver);
}

/** The members that are mirror images of each other, in shape and in force. A pair `isAlike` if their usual sides are mirror images too. */
function mirrorPairs(diagrams: readonly Plot[]): { a: number; b: number; isAlike: boolean }[] {
  const ends = diagrams.map(({ placed }) => [pointOn(placed, 0), pointOn(placed, placed.length)] as const);
  const { left, right } = boundsOfPoints(ends.flat());
  const mirrors = (one: Point, other: Point): boolean => distance({ x: left + right - one.x, y: one.y }, other) < 0.5;
  return ends.flatMap(([from, to], a) =>
    ends.flatMap(([start, end], b) => {
      const isAlike = mirrors(from, end) && mirrors(to, start);
      const [one, other] = [a, b].map((index) => diagrams[index]!.trace.keyPoints.max.value.approx) as [number, number];
      return a !== b &&
        Math.abs(one - other) <= 1e-6 * Math.abs(one) &&
        (isAlike || (mirrors(from, start) && mirrors(to, end)))
        ? [{ a, b, isAlike }]
        : [];
    }),
  );
}

/** A constant value is written in the middle of its run, so only the end of a slope counts. */
function endsInCorners({ placed, trace, neighbours }: Plot, way: number): number {
  return MEMBER_ENDS.filter((end) => {
    const x = end === 'from' ? 0 : placed.length;
    const piece = trace.pieceAt(x);
    const isOnItsSide = ({ placed: other, isIdle }: Plot): boolean => {
      const middle = placed.axis.fromPage(pointOn(other, other.length / 2));
      return (
        !isIdle &&
        MEMBER_ENDS.some((one) => other.member[one] === placed.member[end]) &&
        middle.y * way * piece.y(x) > 1
      );
    };
    return piece.degree >= 1 && neighbours.some(isOnItsSide);
  }).length;
}

function samplesOf({ placed, trace }: Plot, way: number): Point[] {
  const points: Point[] = [];
  for (let x = STEP / 2; x < placed.length; x += STEP) {
    const y = way * trace.pieceAt(x).y(x);
    for (let depth = STEP / 3; depth < Math.abs(y); depth += STEP)
      points.push(pointOn(placed, x, Math.sign(y) * depth));
  }
  return points;
}

/** A member takes some room even where its diagram is zero, and so do the values beside a diagram. */
function countIn({ placed, trace, isBrace, isIdle }: Plot, way: number, points: readonly Point[]): number {
  if (isIdle) return 0;
  return points.filter((point) => {
    const { x, y } = placed.axis.fromPage(point);
    if (x < 0 || x > placed.length) return false;
    const ordinate = way * trace.pieceAt(x).y(x);
    const half = isBrace ? 6 : 0.8;
    return y > Math.min(-half, ordinate * 1.2) && y < Math.max(half, ordinate * 1.2);
  }).length;
}
