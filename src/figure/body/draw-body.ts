import { fractionText, type Rational } from '../../math/rational.js';
import type { Canvas } from '../../placement/canvas.js';
import type { Subplot } from '../stack.js';
import { blocksOf } from './blocks.js';
import type { Body } from './body.js';
import { drawCouples } from './couples.js';
import { type Chain, drawDimensions } from './dimensions.js';
import { drawDistributed } from './distributed.js';
import { drawForces } from './forces.js';
import { drawKey } from './key.js';
import { labelPoints } from './letters.js';
import { drawHinges, drawMember, markBarePoints } from './member.js';
import { placeBodyLabels } from './place-body-labels.js';
import { drawReactions } from './reactions.js';
import { drawResultants } from './resultants.js';
import { drawSupports } from './supports.js';

export interface Parts {
  readonly supports: boolean;
  readonly reactions: boolean;
  readonly resultants: boolean;
}

/** Draws from the beam outward, each thing clearing what is there already. Returns the places to dimension. */
export function drawBody(body: Body, parts: Parts): Chain {
  drawMember(body);
  if (parts.supports) drawSupports(body);
  drawHinges(body);
  markBarePoints(body);
  drawCouples(body);
  const blocks = blocksOf(body);
  drawDistributed(body, blocks);
  drawForces(body);
  const centroids = parts.resultants ? drawResultants(body, blocks) : [];
  if (parts.reactions) drawReactions(body);
  labelPoints(body);

  const points = body.context.solution.points.map(({ at }) => at).filter((at) => body.carries(at));
  const places = new Map<string, Rational>(
    [body.from, ...points, ...centroids, body.to].map((at) => [fractionText(at), at]),
  );
  return { xScale: body.xScale, places: [...places.values()].sort((a, b) => a.compare(b)) };
}

/** Writes the labels of the bodies on one canvas, and dimensions them. Guides stop above them and go on below. */
export function finishBodies(canvas: Canvas, bodies: readonly Body[], chains: readonly Chain[]): Subplot[] {
  const { context } = bodies[0]!;
  const { key, hasLetterRow } = placeBodyLabels(canvas, bodies);
  const letters = hasLetterRow ? bodies.flatMap((body) => body.letters.map(({ request }) => request)) : [];
  const under = [...drawKey(context, key), ...drawDimensions(context, chains, letters)];
  const { top, bottom } = canvas.obstacles.extent;
  return [{ canvas, meets: () => ({ top, bottom: under.length > 0 ? Infinity : bottom }) }, ...under];
}
