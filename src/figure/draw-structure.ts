import { withPositions } from '../model/diagnostics.js';
import type { Scene } from '../model/scene.js';
import type { Solved } from '../model/structure.js';
import { isFrame } from '../model/structure.js';
import type { DrawOptions } from './draw-figure.js';
import { drawFigure } from './draw-figure.js';
import { drawFrame } from './frame/draw-frame.js';
import { followsPage } from './themes.js';
/** Lays out a solved beam or frame as plain geometry, as its `figure` options ask. Throws a `BeamError`. */
export function drawStructure(solved: Solved, options: DrawOptions = {}): Scene {
  const scene = withPositions(solved.file, () =>
    isFrame(solved) ? drawFrame(solved, options) : drawFigure(solved, options),
  );
  return followsPage(solved.file.figure) ? { ...scene, followsPage: true } : scene;
}
