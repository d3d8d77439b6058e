import type { PathCommand } from '../../geometry/paths.js';
import { line } from '../../geometry/paths.js';
import { boxOf, grown } from '../../geometry/plane.js';
import { Polynomial } from '../../math/polynomial.js';
import { Band } from '../../placement/band.js';
import { upright } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { pen } from '../context.js';
import { curveAlong } from '../smooth-curve.js';
import { arrow, HEAD } from '../symbols/arrows.js';
import { WEIGHT } from '../themes.js';
import { intensityLabel } from './distributed-labels.js';
import { intensityOf, partsOf } from './distributed-parts.js';
import { drawResultant } from './distributed-resultants.js';
import { type LoadShape, partsOn, shapesOf } from './distributed-shapes.js';
import type { LoadKind } from './kind.js';
import { loadText, located } from './load-text.js';

const ARROW_PITCH = 12;

export const distributed: LoadKind<'distributed'> = {
  draw: (body, loads) => drawShapes(body, shapesOf(body, loads)),
  drawResultants: (body, loads) => partsOn(body, loads).map((part) => drawResultant(body, part)),
  describe(context, item) {
    const { label, from, to } = item.load;
    const [part] = partsOf(item);
    const hasOneSize = part && (part.intensity.degree === 0 || label !== undefined);
    return located(
      context,
      (hasOneSize && loadText(context, label, part.peaks[0]!.size)) || [upright('Load')],
      from,
      to,
    );
  },
  intensity: (load, start) => (load.from.lte(start) && load.to.gt(start) ? intensityOf(load, start) : Polynomial.ZERO),
};

function drawShapes(body: Body, shapes: readonly LoadShape[]): void {
  const { canvas, context } = body;
  const color = context.theme.load;
  const forces = body.verticalForces.toSorted((a, b) => a - b);

  // Arrows must avoid supports and couples but not other distributed loads, so choose them all before drawing any.
  const arrows = shapes.map((shape) => arrowsOf(body, shape, forces));
  shapes.forEach((shape, rank) => {
    const { left, right, part } = shape;
    const base = part.side * shape.base;
    const outline: PathCommand[] = [['M', left, shape.y(left)], ...curveAlong(shape)];
    const thin = [...arrows[rank]!.shafts, ...(shape.restsOn === 'line' ? line(left, base, right, base) : [])];
    canvas.paintBehind(
      'load distributed',
      { path: thin, stroke: pen(color, 'thin') },
      { path: arrows[rank]!.heads, fill: color },
      { path: outline, stroke: { ...pen(color, 'medium'), round: true } },
    );
    const band = new Band(left, right, base);
    band.include(left, right, shape.y);
    canvas.obstacles.add(band.obstacle(2 * HEAD.thin.halfWidth - WEIGHT.heavy));
    body.otherLabels.push(...shape.labels.map((label) => intensityLabel(body, shape, label)));
  });
}

function arrowsOf(
  body: Body,
  shape: LoadShape,
  forces: readonly number[],
): { shafts: PathCommand[]; heads: PathCommand[] } {
  const { side } = shape.part;
  const [shafts, heads]: [PathCommand[], PathCommand[]] = [[], []];
  const places = evenPlaces(shape, forces);
  const ends = (x: number): [tail: { x: number; y: number }, tip: { x: number; y: number }] => [
    { x, y: shape.y(x) },
    shape.restsOn === 'beam' ? body.surface(x, side) : { x, y: side * shape.base },
  ];
  const isClear = (x: number): boolean => {
    const [, tip] = ends(x);
    const head = boxOf({ x, y: tip.y + side * 1.5 }, { x, y: tip.y + side * 9 });
    return !body.canvas.obstacles.touches(grown(head, HEAD.thin.halfWidth, 0));
  };
  const clear = places.filter(isClear);

  for (const x of places) {
    const [tail, tip] = ends(x);
    const isEdge = x === shape.left || x === shape.right;
    const hasHead = Math.abs(tail.y - tip.y) >= HEAD.thin.length + 0.5 && (clear.includes(x) || clear.length === 0);
    if (hasHead) {
      const [shaft, head] = arrow(tail, tip, { color: '', weight: 'thin' });
      shafts.push(...shaft!.path);
      heads.push(...head!.path);
    } else if ((isEdge || clear.includes(x)) && Math.abs(tail.y - tip.y) > 0.5)
      shafts.push(...line(x, tail.y, x, tip.y));
  }
  return { shafts, heads };
}

/** Evenly spaced between the point loads, so that no small arrow stands just beside a large one. */
function evenPlaces({ left, right }: LoadShape, forces: readonly number[]): number[] {
  const posts = [left];
  for (const x of forces) if (x > posts.at(-1)! + 5 && x < right - 5) posts.push(x);
  posts.push(right);
  const inner = posts.slice(0, -1).flatMap((start, index) => {
    const span = posts[index + 1]! - start;
    const count = Math.max(1, Math.round(span / ARROW_PITCH));
    return Array.from({ length: count }, (_, step) => start + (step * span) / count);
  });
  return [...inner, right];
}
