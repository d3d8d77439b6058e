import { fractionText } from '../../math/rational.js';
import type { Canvas } from '../../placement/canvas.js';
import type { Body } from '../body/body.js';
import { type DimensionChain, drawDimensions } from '../body/dimensions.js';
import { drawHinges } from '../body/hinges.js';
import { drawLegend } from '../body/legend.js';
import { labelPoints } from '../body/letters.js';
import { drawMember, markBarePoints } from '../body/member.js';
import { placeBodyLabels } from '../body/place-body-labels.js';
import type { Place } from '../body/places.js';
import { placeAt } from '../body/places.js';
import { labelStiffness } from '../body/stiffness.js';
import { drawLoads, drawResultants, pointActions } from '../loads/index.js';
import type { Subplot } from '../stack.js';
import { drawSupports } from '../supports/draw-supports.js';
import { drawReactions } from '../supports/reactions.js';

export interface Parts {
  readonly supports: boolean;
  readonly reactions: boolean;
  readonly resultants: boolean;
  readonly stiffness: boolean;
}

/** Draws from the beam outward, each thing clearing what is there already. Returns the places to dimension. */
export function drawBody(body: Body, parts: Parts): DimensionChain {
  const { solution } = body.context;
  drawMember(body);
  if (parts.stiffness) labelStiffness(body);
  if (parts.supports) drawSupports(body);
  drawHinges(body);
  markBarePoints(body, pointActions(solution.beam));
  drawLoads(body);
  const centroids = parts.resultants ? drawResultants(body) : [];
  if (parts.reactions) drawReactions(body);
  labelPoints(body);
  return chainOf(body, centroids);
}

export function chainOf(body: Body, centroids: readonly Place[] = []): DimensionChain {
  const { solution, notation } = body.context;
  const points = solution.points.filter(({ at }) => body.carries(at)).map(({ at }) => placeAt(at));
  const known = centroids.filter(({ formula }) => !notation.symbolic || formula(notation.symbolic));
  const places = new Map([...known, ...points, body.from, body.to].map((place) => [fractionText(place.at), place]));
  return { xScale: body.xScale, places: [...places.values()].sort((a, b) => a.at.compare(b.at)) };
}

/** Writes the labels of the bodies on one canvas, and dimensions them. Guides stop above them and go on below. */
export function finishBodies(canvas: Canvas, bodies: readonly Body[], chains: readonly DimensionChain[]): Subplot[] {
  const { context } = bodies[0]!;
  const { legend, hasLetterRow } = placeBodyLabels(canvas, bodies);
  const letters = hasLetterRow ? bodies.flatMap((body) => body.letters.map(({ request }) => request)) : [];
  const under = [
    ...drawLegend(
      context,
      legend,
      bodies.flatMap((body) => body.data),
    ),
    // Letters that have no room on the beam need a chain to stand on.
    ...(chains.length > 0 || hasLetterRow
      ? drawDimensions(context, chains.length > 0 ? chains : bodies.map((body) => chainOf(body)), letters)
      : []),
  ];
  const { top, bottom } = canvas.obstacles.extent;
  return [{ canvas, meets: () => ({ top, bottom: under.length > 0 ? Infinity : bottom }) }, ...under];
}
