import type { ConventionName } from '../model/figure-options.js';
import { withFigure } from '../model/structure.js';
import type { Block, FigureBlock, WorkedSolution } from './document.js';
/**
 * The same solution for another convention with the same sign of shear. Only its figures change, so every other block
 * is shared.
 */
export function redrawnIn(convention: ConventionName, solution: WorkedSolution): WorkedSolution {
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
