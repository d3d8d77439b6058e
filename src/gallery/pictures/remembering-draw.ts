import { isDeepStrictEqual } from 'node:util';
import { drawStructure } from '../../figure/draw-structure.js';
import { SharedPanels } from '../../figure/shared-panels.js';
import type { ConventionName } from '../../model/figure-options.js';
import { DEFAULT_FIGURE } from '../../model/figure-options.js';
import type { Scene } from '../../model/scene.js';
import type { Solved } from '../../model/structure.js';
import { withFigure } from '../../model/structure.js';
import type { Face } from '../../typeset/types.js';
import type { Draw } from './screen.js';

interface Figure {
  /** In any one convention. */
  readonly solved: Solved;
  readonly shared: SharedPanels;
  readonly scenes: Partial<Record<ConventionName, Scene>>;
}

/**
 * Draws the figures of one page. The page shows each in every convention, and its worked solution often ends with the
 * page's own figure. So no figure is laid out twice, and nor is a panel that two conventions have in common.
 */
export function rememberingDraw(font: Face | undefined): Draw {
  const figures: Figure[] = [];
  return (given) => {
    const solved = withFigure(given, { convention: DEFAULT_FIGURE.convention });
    let figure = figures.find((known) => isSame(known.solved, solved));
    if (!figure) {
      figure = { solved, shared: new SharedPanels(), scenes: {} };
      figures.push(figure);
    }
    const { convention } = given.file.figure;
    figure.scenes[convention] ??= drawStructure(given, { font, shared: figure.shared });
    return figure.scenes[convention];
  };
}

/** Most figures of a page differ in their width or their panels, so those are compared first. */
function isSame(a: Solved, b: Solved): boolean {
  const [ours, theirs] = [a.file.figure, b.file.figure];
  if (a.solution !== b.solution || ours.width !== theirs.width) return false;
  return isDeepStrictEqual(ours.panels, theirs.panels) && isDeepStrictEqual(a, b);
}
