import { CONVENTIONS } from '../model/conventions.js';
import type { ConventionName } from '../model/figure-options.js';
import type { Solved } from '../model/structure.js';
import { withFigure } from '../model/structure.js';
import type { Block, FigureBlock, WorkedSolution } from './document.js';
import { workOut } from './work-out.js';
/** The solution by the usual methods in several conventions. They share every block in which they cannot differ. */
export function workOutInEach(conventions: readonly ConventionName[], solved: Solved): WorkedSolution[] {
  const byShearSign = new Map<number, WorkedSolution>();
  return conventions.map((convention) => {
    const { shearSign } = CONVENTIONS[convention];
    const [earlier] = byShearSign.values();
    if (!byShearSign.has(shearSign))
      byShearSign.set(shearSign, workOut(withFigure(solved, { convention }), {}, earlier));
    return redrawnIn(convention, byShearSign.get(shearSign)!);
  });
}

/** The side on which moments are drawn changes only the figures. */
function redrawnIn(convention: ConventionName, solution: WorkedSolution): WorkedSolution {
  const figure = (block: FigureBlock): FigureBlock => ({
    ...block,
    caption: block.captionIn?.(convention) ?? block.caption,
    beam: withFigure(block.beam, { convention }),
  });
  const redrawn = (block: Block): Block => {
    if (block.kind === 'figure') return figure(block);
    return block.kind === 'beside' ? { ...block, figure: figure(block.figure) } : block;
  };
  return { ...solution, steps: solution.steps.map((step) => ({ ...step, blocks: step.blocks.map(redrawn) })) };
}
