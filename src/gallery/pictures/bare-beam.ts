import { Formula } from '../../algebra/formula.js';
import { boundsOf } from '../../geometry/paths.js';
import { messages } from '../../messages/index.js';
import type { Beam } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { UNANNOTATED } from '../../model/figure-options.js';
import { mapBeam } from '../../model/map-beam.js';
import type { Scene } from '../../model/scene.js';
import { withFigure } from '../../model/structure.js';
import type { MovingView } from '../moving-data.js';
import type { PageFigure } from '../picture-data.js';
import { drawForPhone } from './screen.js';
import { type PictureTools, writeFigure } from './write-pictures.js';

/** In ems of its type, to fill a page's main column. */
const WIDE_EMS = 42;

/** The beam in numbers, with none of the loads that stand still. Its points keep their names. */
export function unloaded(solved: SolvedBeam, changes: Partial<Beam>): SolvedBeam {
  const { file, solution } = solved;
  const supports = solution.beam.supports.map(({ settlement: _sunk, rotation: _turned, ...support }) => support);
  const points = solution.points.map(({ at, name }) => ({ at, name }));
  const beam = { ...solution.beam, supports, points, loads: [], ...changes };
  return solved.solveOther({ ...file, beam, expectations: [], symbolicBeam: () => mapBeam(beam, Formula.of) });
}

/** The beam on its supports, for a page to move loads along. */
export function writeBareBeam(
  solved: SolvedBeam,
  tools: PictureTools,
): { figure: PageFigure; faces: MovingView['faces'] } {
  const own = solved.file.figure;
  const bare = withFigure(unloaded(solved, { moving: undefined, influence: undefined }), {
    ...UNANNOTATED,
    panels: ['beam'],
    values: 'decimal',
    reactions: false,
    blank: false,
    width: WIDE_EMS * own.fontSize,
  });
  const wide = tools.draw(bare);
  const narrow = drawForPhone(bare, tools.draw) ?? wide;
  return {
    figure: { ...writeFigure(bare, wide, tools), alt: messages().mover.bareBeam },
    faces: { wide: faceOf(wide), narrow: faceOf(narrow) },
  };
}

function faceOf({ panels, beamSpan, width, height }: Scene): MovingView['faces']['wide'] {
  const outlines = panels[0]!.marks.flatMap((mark) => (mark.kind === 'path' && mark.role === 'beam' ? mark.path : []));
  return {
    left: beamSpan.left / width,
    right: beamSpan.right / width,
    top: boundsOf(outlines).top / width,
    foot: height / width,
  };
}
