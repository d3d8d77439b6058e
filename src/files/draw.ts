import { drawFigure } from '../figure/draw-figure.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Scene } from '../model/scene.js';
import { loadFont } from './font.js';

/** Draws a beam in the font that its `figure.font` names. Throws a `BeamError`. */
export async function drawWithFont(solved: SolvedBeam): Promise<Scene> {
  return drawFigure(solved, { font: await loadFont(solved.file) });
}
