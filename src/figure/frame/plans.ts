import { clamp } from '../../geometry/plane.js';
import { Refusal } from '../../model/diagnostics.js';
import { AUTOMATIC_COLUMNS } from '../../model/frame-options.js';
import type { FrameContext } from './context.js';
import { isSmallFrame, scalesOf } from './frame-scales.js';
import type { FramePanel, Grid, GridPlan } from './grid.js';
import { gridOf, TooNarrow, widestScale } from './grid.js';

/** In points: the height that a picture usually needs beyond that of the frame, with its title. */
export const HEADROOM = { diagram: 58, other: 112, inscription: 28 };
/** Fewer columns make a taller figure with more white in it, so they must give a frame this much larger. */
const WORTH_A_ROW = 1.2;
/** How much larger than usual a crowded picture may be drawn. */
const GROWTH = 1.35;
/** In points: the height that the structure can give up for diagrams that are taller than planned. */
const SLACK = 30;

interface Plan extends GridPlan {
  /** Set for a plan that is too tall for a page, or too small. */
  readonly isLastResort?: boolean;
}

export function withinWidth(
  context: FrameContext,
  panels: readonly FramePanel[],
  columns: number,
  scale: number,
): number {
  return Math.min(scale, widestScale(context, panels, columns));
}

/** The ways to set the panels that share a scale, with the best first. A picture that is no diagram needs `headroom`. */
export function plansFor(
  context: FrameContext,
  panels: readonly FramePanel[],
  height: number,
  headroom: number,
): Plan[] {
  const { rise, ample, least, leastOnAPage, loaded } = scalesOf(context);
  const asked = context.options.columns;
  const diagrams = panels.filter(({ isDiagram }) => isDiagram);
  const plan = (own: readonly FramePanel[], columns: number): GridPlan & { readonly fitsPage: boolean } => {
    const apart = panels.length - own.length;
    const rows = Math.ceil(own.length / columns);
    const margins = rows * HEADROOM.diagram + (own.length > diagrams.length ? headroom - HEADROOM.diagram : 0);
    const filling = rise > 0 ? (height - margins - apart * headroom) / ((rows + apart) * rise) : Infinity;
    const wanted = Math.min(clamp(least, ample, GROWTH * ample), Math.max(filling, leastOnAPage));
    const scale = Math.min(wanted, widestScale(context, own, columns));
    const ofOthers = Math.max(Math.min(scale, leastOnAPage), 0.9 * scale, Math.min(loaded, 1.25 * scale));
    const forOthers = apart * (headroom + ofOthers * rise);
    return { panels: own, columns, scale, height: height - forOthers, fitsPage: filling >= 1.04 * leastOnAPage };
  };
  if (asked !== AUTOMATIC_COLUMNS) return panels.length > 0 ? [plan(panels, Math.min(asked, panels.length))] : [];
  if (diagrams.length === 0) return [];

  const isEven = panels.length % 2 === 0 && panels.length > diagrams.length;
  const all = [
    ...(isEven ? [plan(panels, 2)] : []),
    ...(diagrams.length === 3 ? [plan(diagrams, 3)] : []),
    ...(diagrams.length > 1 ? [plan(diagrams, 2)] : []),
    // The joints of a truss stand over those of its bar forces.
    plan(context.solved.solution.kind === 'truss' ? panels : diagrams, 1),
  ];
  // Two or three bars need no more than the least size, so they stand beside their forces if they can.
  if (isEven && context.solved.solution.kind === 'truss' && context.frame.members.length <= 3)
    return [{ ...all[0]!, scale: leastOnAPage }, all.at(-1)!];
  const onPage = all.filter(({ scale, fitsPage }) => fitsPage && scale >= leastOnAPage);
  const largest = Math.max(...onPage.map(({ scale }) => scale));
  const good = onPage.filter(({ scale }) => scale >= Math.min(least, largest) && WORTH_A_ROW * scale >= largest);
  // Where nothing fits a page, the fewest rows that keep the frame legible come nearest. One column is the last resort.
  const legible = all.filter(({ scale }) => scale >= leastOnAPage);
  const nearest = good.length > 0 ? legible.filter(({ columns }) => columns > 1) : legible.slice(0, 1);
  const chosen = [...new Set([...good, ...onPage, ...nearest])];
  return chosen.includes(all.at(-1)!) ? chosen : [...chosen, { ...all.at(-1)!, isLastResort: true }];
}

/** The first plan that is not crowded. Failing that, the labels get leaders and smaller type in the plainest one. */
export function surely(context: FrameContext, plans: readonly Plan[]): Grid {
  const { ample, leastOnAPage, stated } = scalesOf(context);
  const last = plans.at(-1)!;
  const attempt = (plan: GridPlan, isLastTry: boolean): Grid | undefined => {
    const grid = gridOf(context, plan, isLastTry);
    return grid && (stated || plan.columns === last.columns || grid.scale >= leastOnAPage) ? grid : undefined;
  };
  const usual = plans.filter(({ isLastResort }) => !isLastResort);
  const onPage = isSmallFrame(context) ? usual.toSorted((a, b) => b.scale - a.scale) : [];
  const roomy = { ...last, scale: withinWidth(context, last.panels, last.columns, GROWTH * ample), height: Infinity };
  const first = (own: readonly GridPlan[], isLastTry: boolean): Grid | undefined =>
    own.reduce<Grid | undefined>((found, plan) => found ?? attempt(plan, isLastTry), undefined);
  const plainest = (own: readonly GridPlan[]): Grid | undefined =>
    own
      .flatMap((plan) => {
        const grid = attempt(plan, true);
        const doubt = grid?.rows.flat().reduce((sum, cell) => sum + (cell.doubt ?? 0), 0) ?? 0;
        return grid ? [{ grid, doubt, isTooTall: grid.height > plan.height + SLACK }] : [];
      })
      .sort((a, b) => Number(a.isTooTall) - Number(b.isTooTall) || a.doubt - b.doubt)[0]?.grid;
  const grid =
    first(usual, false) ??
    plainest(onPage.filter(({ height }) => height < Infinity)) ??
    first([...(last.isLastResort ? [last] : []), roomy], false) ??
    attempt(roomy, true);
  if (grid) return grid;
  if (!stated) throw new TooNarrow('what stands beside this frame');
  const hint = 'choose a smaller scale, or raise `figure.width`';
  throw new Refusal('at this scale the frame does not fit the figure', ['figure', 'scale', 'length'], hint);
}
