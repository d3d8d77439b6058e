import { Body } from '../body/body.js';
import { drawBody, finishBodies, type Parts } from '../body/draw-body.js';
import { Canvas } from '../layout/canvas.js';
import type { Strip } from '../layout/stack.js';
import type { Sheet } from '../sheet.js';

export function beamPanel(sheet: Sheet): Strip[] {
  const { reactions, blank } = sheet.options;
  return wholeBeam(sheet, { supports: true, reactions: reactions && !blank, resultants: false });
}

export function freeBodyPanel(sheet: Sheet): Strip[] {
  const isAnswered = !sheet.options.blank;
  return wholeBeam(sheet, { supports: false, reactions: isAnswered, resultants: isAnswered });
}

function wholeBeam(sheet: Sheet, parts: Parts): Strip[] {
  const body = new Body(sheet, new Canvas(sheet.width));
  return finishBodies(body.canvas, [body], [drawBody(body, parts)]);
}
