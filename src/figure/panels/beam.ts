import { showsReactions } from '../../model/reaction-names.js';
import { Body, bodyCanvas } from '../body/body.js';
import { writesStiffness } from '../body/stiffness.js';
import { partsApart } from '../constructions/parts.js';
import type { FigureContext } from '../context.js';
import { drawVehicleOnBeam, movingSpreads } from '../influence/moving-loads.js';
import { areMovingLoadsOnBeam, showsStandingLoads } from '../influence/placing.js';
import type { Subplot } from '../stack.js';
import { drawBody, finishBodies, type Parts } from './draw-body.js';

export function beamPanel(context: FigureContext): Subplot[] {
  const hasMovingLoads = areMovingLoadsOnBeam(context);
  const reactions = context.options.reactions !== false && showsReactions(context) && showsStandingLoads(context);
  const body = new Body(context, bodyCanvas(context));
  if (hasMovingLoads) body.moving = movingSpreads(context);
  const subplots = wholeBeam(body, { supports: true, reactions, resultants: false, stiffness: true });
  if (hasMovingLoads) drawVehicleOnBeam(body);
  return subplots;
}

export function freeBodyPanel(context: FigureContext): Subplot[] {
  if (context.solution.beam.hinges.length > 0) return partsApart(context);
  return wholeBeam(new Body(context, bodyCanvas(context)), {
    supports: false,
    reactions: showsReactions(context),
    resultants: !context.options.blank,
    stiffness: writesStiffness(context, 'free-body'),
  });
}

function wholeBeam(body: Body, parts: Parts): Subplot[] {
  return finishBodies(body.canvas, [body], [drawBody(body, parts)]);
}
