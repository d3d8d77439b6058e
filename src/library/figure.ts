import { drawStructure } from '../figure/draw-structure.js';
import { rounded } from '../geometry/coordinates.js';
import { POINTS_PER_MM } from '../model/figure-options.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Scene } from '../model/scene.js';
import { sceneToSvg } from '../output/svg.js';
import { type Beam, solvedOf } from './beam.js';
import { type FontOption, faceFor } from './font.js';
import { Handles } from './handles.js';

/** A figure from `draw`. */
export interface Figure {
  /** A standalone SVG file. */
  readonly svg: string;
  /** In millimetres. */
  readonly width: number;
  /** In millimetres. */
  readonly height: number;
  /** The results in words, for alternative text. */
  readonly description: string;
}

export const figures: Handles<Figure, { readonly file: FileBasics; readonly scene: Scene }> = new Handles(
  'a figure from draw()',
);

/** Draws a beam or a frame as its `figure` options say. Throws a `BeamError`. */
export function draw(beam: Beam, options: FontOption = {}): Figure {
  const solved = solvedOf(beam);
  const scene = drawStructure(solved, { font: faceFor(solved.file, options) });
  const [width, height] = [rounded(scene.width / POINTS_PER_MM), rounded(scene.height / POINTS_PER_MM)];
  return figures.issue(
    { svg: sceneToSvg(scene), width, height, description: scene.description },
    { file: solved.file, scene },
  );
}
