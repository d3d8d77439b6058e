import { showsReactions } from '../../model/reaction-names.js';
import { Body, bodyCanvas } from '../body/body.js';
import { partsApart } from '../constructions/parts.js';
import type { FigureContext } from '../context.js';
import { withMovingLoadsOnBeam } from '../influence/moving-loads.js';
import { areMovingLoadsOnBeam, showsStandingLoads } from '../influence/placing.js';
import type { Subplot } from '../stack.js';
import { drawBody, finishBodies, type Parts } from './draw-body.js';

export function beamPanel(context: FigureContext): Subplot[] {
  const hasMovingLoads = areMovingLoadsOnBeam(context);
  const reactions = context.options.reactions !== false && showsReactions(context) && showsStandingLoads(context);
  const subplots = wholeBeam(context, { supports: true, reactions, resultants: false });
  return hasMovingLoads ? withMovingLoadsOnBeam(context, subplots) : subplots;
}

export function freeBodyPanel(context: FigureContext): Subplot[] {
  if (context.solution.beam.hinges.length > 0) return partsApart(context);
  return wholeBeam(context, {
    supports: false,
    reactions: showsReactions(context),
    resultants: !context.options.blank,
  });
}

function wholeBeam(context: FigureContext, parts: Parts): Subplot[] {
  const body = new Body(context, bodyCanvas(context));
  return finishBodies(body.canvas, [body], [drawBody(body, parts)]);
}
