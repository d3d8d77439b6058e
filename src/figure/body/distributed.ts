import type { PathCommand } from '../../geometry/paths.js';
import { line } from '../../geometry/paths.js';
import { boxOf, grown } from '../../geometry/plane.js';
import { Band } from '../../placement/band.js';
import { pen } from '../context.js';
import { curveAlong } from '../smooth-curve.js';
import { arrow, HEAD } from '../symbols/arrows.js';
import { WEIGHT } from '../themes.js';
import { blockLabel } from './block-labels.js';
import type { Block } from './blocks.js';
import type { Body } from './body.js';

const ARROW_PITCH = 12;

export function drawDistributed(body: Body, blocks: readonly Block[]): void {
  const { canvas, context, xScale } = body;
  const color = context.theme.load;
  const forces = context.solution.beam.loads.flatMap((load) =>
    load.type === 'point' && load.angle.equals(90) && !load.arm ? [xScale.x(load.at)] : [],
  );
  forces.sort((a, b) => a - b);

  // Arrows give way to supports and couples, so they are all chosen before any block becomes an obstacle itself.
  const arrows = blocks.map((block) => arrowsOf(body, block, forces));
  blocks.forEach((block, rank) => {
    const { left, right, lobe } = block;
    const base = lobe.side * block.base;
    const outline: PathCommand[] = [['M', left, block.y(left)], ...curveAlong(block)];
    const thin = [...arrows[rank]!.shafts, ...(block.restsOn === 'line' ? line(left, base, right, base) : [])];
    canvas.paintBehind(
      'load distributed',
      { path: thin, stroke: pen(color, 'thin') },
      { path: arrows[rank]!.heads, fill: color },
      { path: outline, stroke: { ...pen(color, 'medium'), round: true } },
    );
    const band = new Band(left, right, base);
    band.include(left, right, block.y);
    canvas.obstacles.add(band.obstacle(2 * HEAD.thin.halfWidth - WEIGHT.heavy));
    body.otherLabels.push(...block.labels.map((label) => blockLabel(body, block, label)));
  });
}

function arrowsOf(
  body: Body,
  block: Block,
  forces: readonly number[],
): { shafts: PathCommand[]; heads: PathCommand[] } {
  const { side } = block.lobe;
  const [shafts, heads]: [PathCommand[], PathCommand[]] = [[], []];
  const places = evenPlaces(block, forces);
  const ends = (x: number): [tail: { x: number; y: number }, tip: { x: number; y: number }] => [
    { x, y: block.y(x) },
    block.restsOn === 'beam' ? body.surface(x, side) : { x, y: side * block.base },
  ];
  const isClear = (x: number): boolean => {
    const [, tip] = ends(x);
    const head = boxOf({ x, y: tip.y + side * 1.5 }, { x, y: tip.y + side * 9 });
    return !body.canvas.obstacles.touches(grown(head, HEAD.thin.halfWidth, 0));
  };
  const clear = places.filter(isClear);

  for (const x of places) {
    const [tail, tip] = ends(x);
    const isEdge = x === block.left || x === block.right;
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
function evenPlaces({ left, right }: Block, forces: readonly number[]): number[] {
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
