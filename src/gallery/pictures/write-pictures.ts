import { createHash } from 'node:crypto';
import { drawStructure } from '../../figure/draw-structure.js';
import { loadFont } from '../../files/load/font.js';
import { boundsOf } from '../../geometry/paths.js';
import { NO_BOX, union } from '../../geometry/plane.js';
import { TRANSPARENT } from '../../model/color.js';
import type { FigureOptions } from '../../model/figure-options.js';
import { SKETCH_PANELS } from '../../model/panels.js';
import type { Scene, ScenePanel } from '../../model/scene.js';
import type { Solved } from '../../model/structure.js';
import { PageSvg, sceneToPageSvg, viewBoxOf } from '../../output/svg.js';
import type { Geometry, PageFigure, Picture } from '../picture-data.js';
import { picturePath } from '../routes.js';
import { type Draw, drawForPhone } from './screen.js';

/** Adds a file to the site, by its path from the root. */
export type WriteFile = (path: string, content: string | Uint8Array) => void;

/** What it takes to put one beam's figures into the site. */
export interface PictureTools {
  readonly draw: Draw;
  readonly write: WriteFile;
  /** For the pictures that stand inside the page. */
  readonly inline: PageSvg;
}

/** Throws a `BeamError` where the beam's font cannot be used. */
export async function pictureToolsFor({ file }: Solved, write: WriteFile): Promise<PictureTools> {
  const font = await loadFont(file);
  return {
    draw: (solved) => drawStructure(solved, { font }),
    write,
    inline: new PageSvg(paperOf(file.figure)),
  };
}

/** Panels in which a place across the page is not a place on the beam. */
const OFF_SCALE: readonly string[] = ['section', 'stress', 'funicular', ...SKETCH_PANELS];

/** What a page puts behind a figure that has no background of its own. */
function paperOf({ theme }: FigureOptions): string {
  return theme === 'dark' ? '#1a1a1a' : '#fff';
}

/**
 * Labels are outlines, since an image cannot use the page's fonts. The description is left to the page's `alt`:
 * without it, a picture that no convention changes is one file.
 */
export function writePicture(scene: Scene, figure: FigureOptions, write: WriteFile): Picture {
  const svg = sceneToPageSvg(scene, paperOf(figure));
  const path = picturePath(createHash('sha256').update(svg).digest('hex'));
  write(path, svg);
  return { path, ...geometryOf(scene, figure) };
}

/** Writes a figure, unless its `download` will do, and draws its form for phones. */
export function writeFigure(
  solved: Solved,
  scene: Scene,
  { draw, write, inline }: PictureTools,
  download?: string,
): PageFigure {
  const { figure } = solved.file;
  const narrow = drawForPhone(solved, draw);
  const suitsPage = scene.text === 'paths' && !scene.followsPage && scene.background !== TRANSPARENT;
  return {
    wide: download && suitsPage ? { path: download, ...geometryOf(scene, figure) } : writePicture(scene, figure, write),
    narrow: narrow && { viewBox: viewBoxOf(narrow), content: inline.content(narrow), ...geometryOf(narrow, figure) },
    alt: scene.description,
    isDark: figure.theme === 'dark',
  };
}

function geometryOf({ width, height, beamSpan, panels }: Scene, { fontSize }: FigureOptions): Geometry {
  return {
    width: width / fontSize,
    height: height / fontSize,
    span: [beamSpan.left / width, beamSpan.right / width],
    bands: bandsOf(panels).map(([top, bottom]) => [top / height, bottom / height]),
  };
}

/** The top and bottom of each run of panels that share the beam's x scale. */
function bandsOf(panels: readonly ScenePanel[]): [number, number][] {
  const runs: ScenePanel[][] = [[]];
  for (const panel of panels) {
    if (OFF_SCALE.includes(panel.name)) runs.push([]);
    else runs.at(-1)!.push(panel);
  }
  return runs
    .map((run) => run.flatMap(({ marks }) => marks.filter((mark) => mark.kind === 'path')))
    .map((marks) => marks.reduce((box, { path }) => union(box, boundsOf(path)), NO_BOX))
    .filter(({ top, bottom }) => top <= bottom)
    .map(({ top, bottom }) => [top, bottom]);
}
