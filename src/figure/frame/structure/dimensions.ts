import type { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import type { Box, Vertical } from '../../../geometry/plane.js';
import { ABOVE, BELOW, boundsOfPoints } from '../../../geometry/plane.js';
import type { Rational } from '../../../math/rational.js';
import { isZero, rational } from '../../../math/rational.js';
import { runOf } from '../../../model/frame/layout.js';
import { DOWN, dot, RIGHT, UP } from '../directions.js';
import { placeOrRefuse } from '../labelling.js';
import type { PlacedMember } from '../sketch.js';
import { outerSide, pointOn } from '../sketch.js';
import { type Chain, drawChain, type Station } from './dimension-chain.js';
import type { Drawing } from './drawing.js';
import { isFreeAlong } from './drawing.js';

const CLEARANCE = 8;

/** The places along a member at which its loads start, end or act. */
function innerPlaces({ context }: PlacedMember): Rational[] {
  return context.solution.points.slice(1, -1).map(({ at }) => at);
}

function formulaAlong({ context }: PlacedMember, at: Rational): Formula {
  return context.solved.formulas().position(at);
}

/** The loads on a sloping member are located along that member. */
function hasOwnChain({ context }: Drawing, placed: PlacedMember): boolean {
  const { dx, dy } = runOf(context.frame, placed.member);
  return innerPlaces(placed).length > 0 && !isZero(dx) && !isZero(dy);
}

function isDimensioned({ context }: Drawing): boolean {
  return context.options.show.dimensions && context.options.values !== 'none';
}

/** Call this before the labels are placed, because these dimensions lie among them. */
export function drawSlopingDimensions(drawing: Drawing): void {
  if (!isDimensioned(drawing) || drawing.context.solved.file.figure.dimensions !== 'chain') return;
  for (const placed of drawing.members.filter((one) => hasOwnChain(drawing, one))) {
    const { axis, context, length } = placed;
    const stations = context.solution.points
      .slice(0, -1)
      .map(({ at }) => ({ at, formula: () => formulaAlong(placed, at), point: pointOn(placed, context.xScale.x(at)) }));
    const last = axis.fromPage(stations.at(-1)!.point).x;
    const inner = -Math.sign(dot(outerSide(drawing, placed), axis.turn(DOWN)));
    const offsets = [11, 17, 24, 32, 42].flatMap((offset) => [inner * offset, -inner * offset]);
    const isClear = (y: number): boolean =>
      isFreeAlong(drawing, pointOn(placed, Math.min(14, length / 4), y), axis.direction, last - 10, 4);
    const isWhollyClear = (y: number): boolean =>
      isFreeAlong(drawing, pointOn(placed, 0, y), axis.direction, last + 3, 4);
    const y = offsets.slice(0, 6).find(isWhollyClear) ?? offsets.find(isClear) ?? offsets[0]!;
    drawing.labels.push(
      ...drawChain(drawing, { stations }, new Axis(pointOn(placed, 0, y), axis.direction), y < 0 ? ABOVE : BELOW),
    );
  }
}

/** The chains under the frame and beside it, outside all that is drawn so far. */
export function drawOuterDimensions(drawing: Drawing): void {
  const { context, canvas, nodes } = drawing;
  const { dimensions } = context.solved.file.figure;
  if (!context.options.show.dimensions) return;
  const frame = boundsOfPoints(nodes);
  for (const key of ['y', 'x'] as const) {
    const all = stationsOf(drawing, key);
    const chains: Chain[] = typeof dimensions === 'string' ? usualChains(drawing, key, all) : ownChains(drawing, key);
    if (context.options.show.length && (all.length > 2 || typeof dimensions !== 'string'))
      chains.push({ stations: [all[0]!, all.at(-1)!] });
    for (const chain of chains.filter(
      ({ stations, label }) => stations[0]!.at.lt(stations.at(-1)!.at) && (label || isDimensioned(drawing)),
    )) {
      const [axis, side] = key === 'x' ? under(drawing) : beside(drawing, frame, chain);
      placeOrRefuse(canvas, drawChain(drawing, chain, axis, side), 'the dimensions of this frame');
    }
  }
}

/** With loads on the posts of both sides, each side has its chain. One chain would give lengths that lie between the two. */
function usualChains(drawing: Drawing, key: 'x' | 'y', all: readonly Station[]): Chain[] {
  const middle = drawing.canvas.width / 2;
  const sides = [true, false].map((isLeft) =>
    stationsOf(drawing, key, ({ axis }) => axis.origin.x < middle === isLeft),
  );
  const isSplit = key === 'y' && sides.every(({ length }) => length < all.length);
  return (isSplit ? sides : [all]).map((stations) => ({ stations }));
}

/** The text stands on the line, so the line lies a line of text below the drawing. */
function under({ canvas, context }: Drawing): [Axis, Vertical] {
  const y = canvas.obstacles.extent.bottom + (context.notation.symbolic ? 17 : 14);
  return [new Axis({ x: 0, y }, RIGHT), ABOVE];
}

/** On the side of the loads that it locates, or else where clearly less stands out from the frame, or else on the right. */
function beside({ canvas, nodes }: Drawing, frame: Box, { stations }: Chain): [Axis, Vertical] {
  const upward = (x: number): Axis => new Axis({ x, y: 0 }, UP);
  const reach = (x: number, side: Vertical): number =>
    canvas.obstacles.reach(-frame.bottom - 5, 5 - frame.top, side, upward(x));
  const [left, right] = [reach(frame.left, ABOVE), reach(frame.right, BELOW)];
  const offset = (room: number): number => Math.max(12, room + CLEARANCE);
  const loads = stations.filter(({ point }) => !nodes.includes(point));
  const isOnLeft = loads.length > 0 ? loads.every(({ point }) => point.x < canvas.width / 2) : left < right - 25;
  return isOnLeft ? [upward(frame.left - offset(left)), ABOVE] : [upward(frame.right + offset(right)), BELOW];
}

function stationAt({ context, nodes }: Drawing, node: number, key: 'x' | 'y'): Station {
  return {
    at: context.frame.nodes[node]![key],
    formula: () => context.solved.formulas().frame.nodes[node]![key],
    point: nodes[node]!,
  };
}

/** The nodes, and the loads on members that run this way. Of several in one line, the lowest or rightmost is kept. */
function stationsOf(
  drawing: Drawing,
  key: 'x' | 'y',
  counts: (placed: PlacedMember) => boolean = () => true,
): Station[] {
  const { members, nodes } = drawing;
  const inner = members.filter(counts).flatMap((placed) => {
    const way = placed.axis.direction[key] * (key === 'y' ? -1 : 1);
    if (way === 0 || hasOwnChain(drawing, placed)) return [];
    const start = stationAt(drawing, placed.member.from, key);
    return innerPlaces(placed).map(
      (at): Station => ({
        at: start.at.add(at.mul(Math.sign(way))),
        formula: (symbolic) => start.formula(symbolic)!.add(formulaAlong(placed, at).times(rational(Math.sign(way)))),
        point: pointOn(placed, placed.context.xScale.x(at)),
      }),
    );
  });
  const other = key === 'x' ? 'y' : 'x';
  const all = [...nodes.map((_, node) => stationAt(drawing, node, key)), ...inner].sort(
    (a, b) => a.point[other] - b.point[other],
  );
  return [...new Map(all.map((station) => [station.point[key].toFixed(3), station])).values()].sort((a, b) =>
    a.at.compare(b.at),
  );
}

/** The author's dimensions that run this way. One between two nodes that are not level or plumb gives both distances. */
function ownChains(drawing: Drawing, key: 'x' | 'y'): Chain[] {
  const { frame, solved } = drawing.context;
  const { dimensions } = solved.file.figure;
  return (typeof dimensions === 'string' ? [] : dimensions).flatMap(({ from, to, label }) => {
    const ends = [from, to].map((name) => frame.nodes.findIndex((node) => node.name === name));
    const isPlumb = frame.nodes[ends[0]!]!.x.equals(frame.nodes[ends[1]!]!.x);
    const stations = ends.map((node) => stationAt(drawing, node, key)).sort((a, b) => a.at.compare(b.at));
    return label !== undefined && key === 'y' && !isPlumb ? [] : [{ stations, label }];
  });
}
