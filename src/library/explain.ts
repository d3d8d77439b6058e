import { type ExplainFormat, explainStructure } from '../explain/explain-structure.js';
import type { WorkOptions } from '../explain/work-out.js';
import type { Illustrator } from '../explain/write/figures.js';
import { drawStructure } from '../figure/draw-structure.js';
import { withPositions } from '../model/diagnostics.js';
import { sceneToSvg } from '../output/svg.js';
import { type Beam, solvedOf } from './beam.js';
import { type FontOption, faceFor } from './font.js';

export interface ExplainOptions extends WorkOptions, FontOption {
  /** Markdown unless said. */
  readonly format?: ExplainFormat;
  /** The figures are inside the document, unless this is false. */
  readonly figures?: boolean;
}

/** The worked solution as a whole document, as `beamfig explain` prints it. Throws a `BeamError`. */
export function explain(beam: Beam, options: ExplainOptions = {}): string {
  const solved = solvedOf(beam);
  const illustrator: Illustrator = {
    draw: (shown) => drawStructure(shown, { font: faceFor(solved.file, options) }),
    toSvg: sceneToSvg,
  };
  return withPositions(solved.file, () =>
    explainStructure(solved, { ...options, illustrator: options.figures === false ? undefined : illustrator }),
  );
}
