import { isGoodEnough, isTooMany } from '../../placement/arrange.js';
import type { Arrangement } from '../../placement/arrangement.js';
import type { Canvas } from '../../placement/canvas.js';
import type { FigureContext } from '../context.js';
import type { Notes } from './formula-list.js';
import { arrangeApart } from './keep-apart.js';
import type { NoteStyle } from './note-labels.js';
import { noteLabels } from './note-labels.js';

/** The layouts to try, in order, until the labels fit well. A taller diagram spreads them out, but takes more space. */
const ATTEMPTS: readonly { growth: number; style: NoteStyle; cost: number }[] = [
  { growth: 1, style: 'plain', cost: 0 },
  { growth: 1, style: 'stacked', cost: 2 },
  { growth: 1, style: 'ruled', cost: 9 },
  { growth: 1.5, style: 'stacked', cost: 10 },
  { growth: 1.5, style: 'ruled', cost: 17 },
  { growth: 1.2, style: 'turned', cost: 26 },
];

/** The cost of using none of those layouts, and writing the values in rows outside the diagram. */
const ROWS_COST = { fixed: 30, eachValue: 4.5 };

/** If it has no arrangement, the values must go in rows. */
export interface Layout<Draft> {
  readonly draft: Draft;
  readonly style: NoteStyle;
  readonly arrangement?: Arrangement;
  readonly cost: number;
}

/** `draftAt` gives the diagram at some multiple of its usual height. */
export function chooseLayout<Draft extends Notes & { readonly canvas: Canvas }>(
  context: FigureContext,
  draftAt: (growth: number) => Draft,
): Layout<Draft> {
  const usual = draftAt(1);
  const drafts = new Map([[1, usual]]);
  const hasTurns = usual.values.some(({ position }) => position);
  let best: Layout<Draft> = {
    draft: usual,
    style: 'plain',
    cost: ROWS_COST.fixed + ROWS_COST.eachValue * usual.values.length,
  };
  // Half of the values can go on each side of the axis.
  if (isTooMany(usual.canvas, usual.values.length / 2)) return best;

  for (const { growth, style, cost } of ATTEMPTS) {
    if (cost >= best.cost) break;
    const isRepeat =
      style === 'ruled' ? !hasTurns && usual.zeros.length === 0 : style === 'stacked' && growth === 1 && !hasTurns;
    if (isRepeat) continue;
    const draft = drafts.get(growth) ?? draftAt(growth);
    drafts.set(growth, draft);
    const found = arrangeApart(draft.canvas, noteLabels(context, draft.values, draft.zeros, style), best.cost - cost);
    if (!found || cost + found.cost >= best.cost) continue;
    best = { draft, style, arrangement: found.arrangement, cost: cost + found.cost };
    if (found.isClear && isGoodEnough(found.arrangement)) break;
  }
  return best;
}
