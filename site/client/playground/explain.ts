import { explainAsFragment } from '../../../src/explain/explain-structure.js';
import type { Method } from '../../../src/explain/methods.js';
import { drawStructure } from '../../../src/figure/draw-structure.js';
import { drawForPhone } from '../../../src/gallery/pictures/screen.js';
import { BeamError } from '../../../src/model/diagnostics.js';
import { sceneToSvg } from '../../../src/output/svg.js';
import { readStructure } from '../../../src/read/read-file.js';
import { solveStructure } from '../../../src/solve/solve-structure.js';
import type { DrawRequest } from './draw.js';

export interface ExplainRequest extends DrawRequest {
  readonly method: readonly Method[];
}

export interface Picture {
  readonly svg: string;
  readonly alt: string;
  /** The width, in ems of the figure's own type. */
  readonly ems: number;
  readonly isDark: boolean;
}

/** The steps with an empty `.figure-box` for each picture, or the reason why there are none. */
export type ExplainResult =
  { readonly html: string; readonly pictures: readonly Picture[] } | { readonly problem: string };

export function explain({ source, isPhone, method }: ExplainRequest): ExplainResult {
  const pictures: Picture[] = [];
  try {
    const solved = solveStructure(readStructure(source, { name: 'beam' }));
    const { fontSize, theme } = solved.file.figure;
    const html = explainAsFragment(solved, {
      headingLevel: 3,
      method,
      illustrator: {
        draw: (beam) => (isPhone && drawForPhone(beam, drawStructure)) || drawStructure(beam),
        toSvg(scene) {
          const svg = sceneToSvg({ ...scene, text: 'paths', followsPage: false });
          pictures.push({ svg, alt: scene.description, ems: scene.width / fontSize, isDark: theme === 'dark' });
          return '<div class="figure-scroll"><div class="figure-box"></div></div>';
        },
      },
    });
    return { html, pictures };
  } catch (error) {
    if (error instanceof BeamError) return { problem: error.diagnostics[0]!.message };
    return { problem: `beamfig failed on this file, which is a bug in beamfig: ${String(error)}` };
  }
}
