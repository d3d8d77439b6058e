import { Body, bodyCanvas } from '../body/body.js';
import type { FigureContext } from '../context.js';
import type { Subplot } from '../stack.js';
import { drawBody, finishBodies, type Parts } from './draw-body.js';

export function beamPanel(context: FigureContext): Subplot[] {
  const { reactions, blank } = context.options;
  return wholeBeam(context, { supports: true, reactions: reactions && !blank, resultants: false });
}

export function freeBodyPanel(context: FigureContext): Subplot[] {
  const isAnswered = !context.options.blank;
  return wholeBeam(context, { supports: false, reactions: isAnswered, resultants: isAnswered });
}

function wholeBeam(context: FigureContext, parts: Parts): Subplot[] {
  const body = new Body(context, bodyCanvas(context));
  return finishBodies(body.canvas, [body], [drawBody(body, parts)]);
}
