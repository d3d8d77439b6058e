import type { Rational } from '../../math/rational.js';
import { ZERO } from '../../math/rational.js';
import type { BeamPart } from '../../model/panels.js';
import { showsReactions } from '../../model/reaction-names.js';
import { hingeAt, restrainsRotation } from '../../model/restraints.js';
import type { End } from '../body/body.js';
import { Body, bodyCanvas } from '../body/body.js';
import type { DimensionChain } from '../body/dimensions.js';
import { placeAt } from '../body/places.js';
import { writesStiffness } from '../body/stiffness.js';
import type { FigureContext } from '../context.js';
import { drawBody, finishBodies } from '../panels/draw-body.js';
import type { Subplot } from '../stack.js';
import { drawJoint } from './joint.js';
import { pieceScale } from './piece-scale.js';

/** Two parts share a row only with this much room between them, for the forces on their ends. */
const LEAST_GAP = 120;

/** Room for the values at the end of a part that is drawn alone. */
const END_ROOM = 22;

/**
 * A hinged beam taken apart. Each part stays in its place along the page, so neighbours go in different rows. The rows
 * with fewer supports are on top, as they rest on the others.
 */
export function partsApart(context: FigureContext): Subplot[] {
  const { solution, xScale } = context;
  const { hinges, length } = solution.beam;
  const ends = [ZERO, ...hinges.map(({ at }) => at).sort((a, b) => a.compare(b)), length].map((at) =>
    endAt(context, at),
  );
  const rows: Body[][] = [];
  ends.slice(1).forEach((to, index) => {
    const from = ends[index]!;
    const row = rows.find((one) => xScale.x(from.at) - one.at(-1)!.right >= LEAST_GAP);
    const body = new Body(context, row?.[0]?.canvas ?? bodyCanvas(context), xScale, from, to);
    if (row) row.push(body);
    else rows.push([body]);
  });
  const support = (row: readonly Body[]): number =>
    solution.reactions
      .filter(({ at }) => row.some((body) => body.carries(at)))
      .reduce((count, one) => count + (restrainsRotation(one.support) ? 2 : 1), 0) / row.length;
  const subplots = rows
    .toSorted((a, b) => support(a) - support(b))
    .flatMap((row): Subplot[] => {
      const [drawn, ...under] = finishBodies(row[0]!.canvas, row, row.map(drawPart));
      return [{ ...drawn!, takesNote: (at) => row.some((body) => body.carries(at)) }, ...under];
    });
  // No row has all the points, so the guides go on only from the last one.
  return subplots.map((subplot) => (subplot === subplots.at(-1) ? subplot : { ...subplot, meets: undefined }));
}

/** The free body between two characteristic points. */
export function partPanel(context: FigureContext, { between }: BeamPart): Subplot[] {
  const [from, to] = between.map((index) => endAt(context, context.solution.points[index]!.at)) as [End, End];
  const body = new Body(
    context,
    bodyCanvas(context),
    pieceScale(context, from.at, to.at, [END_ROOM, END_ROOM]),
    from,
    to,
  );
  return finishBodies(body.canvas, [body], [drawPart(body)]).map(({ canvas }) => ({ canvas }));
}

function endAt({ solution }: FigureContext, at: Rational): End {
  return { ...placeAt(at), hinge: hingeAt(solution.beam, at) };
}

function drawPart(body: Body): DimensionChain {
  const reactions = showsReactions(body.context);
  const chain = drawBody(body, {
    supports: false,
    reactions,
    resultants: !body.context.options.blank,
    stiffness: writesStiffness(body.context, 'free-body'),
  });
  for (const end of [body.from, body.to]) if (body.endAt(end.at) === 0) drawJoint(body, end);
  return chain;
}
