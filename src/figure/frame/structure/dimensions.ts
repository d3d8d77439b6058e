import type { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import type { Point, Vertical } from '../../../geometry/plane.js';
import { ABOVE, BELOW, boundsOfPoints, opposite } from '../../../geometry/plane.js';
import type { Rational } from '../../../math/rational.js';
import { isZero, rational, toNumber } from '../../../math/rational.js';
import { isTruss, runOf } from '../../../model/frame/layout.js';
import { DOWN, dot, RIGHT, UP } from '../directions.js';
import { placeOrRefuse } from '../labelling.js';
import type { PlacedMember } from '../sketch.js';
import { outerSide, pointOn } from '../sketch.js';
import type { SymbolChoice } from './choices.js';
import { choiceOf, costOfOverlap, costOnCanvas, discsAlong } from './choices.js';
import { chooseTogether } from './choose-together.js';
import { type Chain, drawChain, extensionsOf, type Station } from './dimension-chain.js';
import type { Drawing } from './drawing.js';

const CLEARANCE = { frame: 11, truss: 8 };
const SLOPING_OFFSETS = [16, 23, 30, 38, 47, 57];
/** What it costs to have a chain over the frame, or on its left. It is less than a line through one label does. */
const UNUSUAL_SIDE = { x: 0.9, y: 0.15 };

interface OuterChain extends Chain {
  readonly side?: Vertical;
}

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

/** The ways to draw each chain along a sloping member. These lie among the loads, and so choose their places with them. */
export function slopingChainChoices(drawing: Drawing): SymbolChoice[][] {
  if (!isDimensioned(drawing) || drawing.context.solved.file.figure.dimensions !== 'chain') return [];
  return drawing.members
    .filter((one) => hasOwnChain(drawing, one))
    .map((placed) => {
      const { axis, context } = placed;
      // One length locates one load. A chain of several would look broken if it stopped short of the far node,
      // but a last piece that only a square root gives is no datum of the problem.
      const hundredths = 100 * toNumber(context.solution.points.at(-1)!.at);
      const isRound = Math.abs(hundredths - Math.round(hundredths)) < 1e-6;
      const isClosed = innerPlaces(placed).length > 1 && isRound && !drawing.context.notation.symbolic;
      const places = context.solution.points.slice(0, isClosed ? undefined : -1).map(({ at }) => at);
      const xs = places.map((at) => context.xScale.x(at));
      const stations = places.map((at, rank) => ({
        at,
        formula: () => formulaAlong(placed, at),
        point: pointOn(placed, xs[rank]!),
      }));
      // At a support, the node's letter has no other place than inside the chain.
      const isSupported = drawing.context.frame.supports.some(
        ({ node }) => node === placed.member.from || (isClosed && node === placed.member.to),
      );
      const outer = Math.sign(dot(outerSide(drawing, placed), axis.turn(DOWN)));
      return [ABOVE, BELOW].flatMap((side) =>
        SLOPING_OFFSETS.slice(isSupported ? 2 : 0).map((offset) => {
          const at = (x: number, depth: number): Point => pointOn(placed, x, side * depth);
          const texts = xs.slice(1).flatMap((x, rank) => {
            const middle = (x + xs[rank]!) / 2;
            return [6, 9].flatMap((depth) =>
              discsAlong(at(middle - 10, offset + depth), at(middle + 10, offset + depth)),
            );
          });
          const ticks = xs.flatMap((x) => discsAlong(at(x, offset - 3), at(x, offset + 3)));
          const ink = [...discsAlong(at(-3, offset), at(xs.at(-1)! + 3, offset)), ...ticks, ...texts];
          const lines = xs.flatMap((x) => discsAlong(at(x, 10), at(x, offset), 'guide'));
          const cost = 0.035 * offset + (side === outer ? 0.3 : 0) + costOnCanvas(drawing, [...ink, ...lines]);
          const draw = (): void => {
            drawing.labels.push(...drawChain(drawing, { stations }, new Axis(at(0, offset), axis.direction), side));
          };
          return { ...choiceOf(cost, [...ink, ...lines]), draw };
        }),
      );
    });
}

/** For a picture whose loads are drawn already. Call this before the labels are placed. */
export function drawSlopingDimensions(drawing: Drawing): void {
  for (const chain of chooseTogether(slopingChainChoices(drawing), costOfOverlap)) chain.draw([]);
}

/** The chains under or over the frame and beside it, outside all that is drawn so far. */
export function drawOuterDimensions(drawing: Drawing): void {
  const { context, canvas } = drawing;
  const { dimensions } = context.solved.file.figure;
  if (!context.options.show.dimensions) return;
  for (const key of ['y', 'x'] as const) {
    const isUsual = typeof dimensions === 'string';
    const all = stationsOf(drawing, key);
    const rows = isUsual ? usualChains(drawing, key, all) : ownChains(drawing, key);
    if (context.options.show.length && (all.length > 2 || !isUsual)) rows.push({ stations: [all[0]!, all.at(-1)!] });
    let side: Vertical | undefined;
    for (const row of rows.filter(
      ({ stations, label }) => stations[0]!.at.lt(stations.at(-1)!.at) && (label || isDimensioned(drawing)),
    )) {
      side = row.side ?? side ?? (isUsual ? bestSide(drawing, key, row) : BELOW);
      const chain = isUsual ? nearestTo(drawing, key, side, row) : row;
      const lengths = drawChain(drawing, chain, axisOn(drawing, key, side), key === 'x' ? ABOVE : side);
      placeOrRefuse(canvas, lengths, 'the dimensions of this frame');
    }
  }
}

/**
 * One chain would give lengths between a load on one post or floor and a load or a node on another, which mean nothing.
 * The other side then has a chain of its own, which is no longer than it needs to be.
 */
function usualChains(drawing: Drawing, key: 'x' | 'y', all: readonly Station[]): OuterChain[] {
  const { members, nodes } = drawing;
  const other = key === 'x' ? 'y' : 'x';
  const loaded = members.filter((placed) => placed.axis.direction[other] === 0 && innerPlaces(placed).length > 0);
  const levels = loaded.map(({ axis }) => axis.origin.y);
  const middle = key === 'y' ? drawing.canvas.width / 2 : (Math.min(...levels) + Math.max(...levels)) / 2;
  const sideOf = ({ axis }: PlacedMember): Vertical => (axis.origin[other] < middle - 0.01 ? ABOVE : BELOW);
  const hasLoadsAbove = loaded.some((placed) => sideOf(placed) === ABOVE);
  if (key === 'x' ? !hasLoadsAbove : loaded.length === 0) return [{ stations: all }];

  const side = key === 'y' && hasLoadsAbove ? ABOVE : BELOW;
  const isNode = ({ point }: Station): boolean => nodes.includes(point);
  const isShared = (station: Station): boolean =>
    isNode(station) &&
    !loaded.some((placed) => {
      const { x } = placed.axis.fromPage(station.point);
      return sideOf(placed) === side && x > 0.01 && x < placed.length - 0.01;
    });
  const near = stationsOf(drawing, key, (placed) => sideOf(placed) === side, side);
  const own = near.filter((station) => !isNode(station) || isShared(station));
  if (own.length === all.length) return [{ stations: all, side }];

  const far = stationsOf(drawing, key, (placed) => sideOf(placed) !== side, opposite(side));
  const first = far.findIndex((station) => !isShared(station));
  const last = far.findLastIndex((station) => !isShared(station));
  // It starts at the node before them only if that lies on its own side.
  const before = far[first - 1];
  const reachesAcross = key === 'y' && !!before && last + 1 < far.length && side * (before.point.x - middle) > 0;
  return [
    { stations: own, side },
    { stations: far.slice(before && !reachesAcross ? first - 1 : first, last + 2), side: opposite(side) },
  ];
}

/** Under the frame or on its right, unless the lines to the other side are clearly plainer. */
function bestSide(drawing: Drawing, key: 'x' | 'y', chain: Chain): Vertical {
  const costOn = (side: Vertical): number =>
    extensionsOf(drawing, nearestTo(drawing, key, side, chain), axisOn(drawing, key, side)).reduce(
      (sum, { cost }) => sum + cost,
      0,
    );
  return costOn(ABOVE) + UNUSUAL_SIDE[key] < costOn(BELOW) ? ABOVE : BELOW;
}

/** Of several nodes in one line, the chain points to the nearest. */
function nearestTo({ nodes }: Drawing, key: 'x' | 'y', side: Vertical, chain: Chain): Chain {
  const other = key === 'x' ? 'y' : 'x';
  const stations = chain.stations.map((station) => {
    if (!nodes.includes(station.point)) return station;
    const inLine = nodes.filter((node) => Math.abs(node[key] - station.point[key]) < 1e-3);
    return { ...station, point: inLine.reduce((best, node) => (side * (node[other] - best[other]) > 0 ? node : best)) };
  });
  return { ...chain, stations };
}

/** For an upright chain, `ABOVE` is the left. The text stands on a level line, so that lies a line of text further down. */
function axisOn({ canvas: { obstacles }, context, nodes }: Drawing, key: 'x' | 'y', side: Vertical): Axis {
  if (key === 'x') {
    const { top, bottom } = obstacles.extent;
    return new Axis({ x: 0, y: side === ABOVE ? top - 10 : bottom + (context.notation.symbolic ? 18 : 15) }, RIGHT);
  }
  const frame = boundsOfPoints(nodes);
  const x = side === ABOVE ? frame.left : frame.right;
  const reach = obstacles.reach(-frame.bottom - 10, 10 - frame.top, side, new Axis({ x, y: 0 }, UP));
  return new Axis(
    { x: x + side * Math.max(14, reach + CLEARANCE[isTruss(context.frame) ? 'truss' : 'frame']), y: 0 },
    UP,
  );
}

function stationAt({ context, nodes }: Drawing, node: number, key: 'x' | 'y'): Station {
  return {
    at: context.frame.nodes[node]![key],
    formula: () => context.solved.formulas().frame.nodes[node]![key],
    point: nodes[node]!,
  };
}

/** The nodes, and the loads on members that run this way. Of several in one line, the last toward `side` is kept. */
function stationsOf(
  drawing: Drawing,
  key: 'x' | 'y',
  counts: (placed: PlacedMember) => boolean = () => true,
  side: Vertical = BELOW,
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
    (a, b) => side * (a.point[other] - b.point[other]),
  );
  return [...new Map(all.map((station) => [station.point[key].toFixed(3), station])).values()].sort((a, b) =>
    a.at.compare(b.at),
  );
}

/** The author's dimensions that run this way. One between two nodes that are not level or plumb gives both distances. */
function ownChains(drawing: Drawing, key: 'x' | 'y'): OuterChain[] {
  const { frame, solved } = drawing.context;
  const { dimensions } = solved.file.figure;
  return (typeof dimensions === 'string' ? [] : dimensions).flatMap(({ from, to, label }) => {
    const ends = [from, to].map((name) => frame.nodes.findIndex((node) => node.name === name));
    const isPlumb = frame.nodes[ends[0]!]!.x.equals(frame.nodes[ends[1]!]!.x);
    const stations = ends.map((node) => stationAt(drawing, node, key)).sort((a, b) => a.at.compare(b.at));
    return label !== undefined && key === 'y' && !isPlumb ? [] : [{ stations, label }];
  });
}
