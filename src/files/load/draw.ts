import { drawFigure } from '../../figure/draw-figure.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { withPositions } from '../../model/diagnostics.js';
import type { Scene } from '../../model/scene.js';
import { loadFont } from './font.js';

/** Draws a beam in the font that its `figure.font` names. Throws a `BeamError`. */
export async function drawWithFont(solved: SolvedBeam): Promise<Scene> {
  const font = await loadFont(solved.file);
  return withPositions(solved.file, () => drawFigure(solved, { font }));
}
