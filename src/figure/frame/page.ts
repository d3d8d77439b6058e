import { AUTOMATIC_COLUMNS } from '../../model/frame-options.js';
import type { FrameContext } from './context.js';
import { isSmallFrame, scalesOf } from './frame-scales.js';
import type { Cell, FramePanel, Grid, GridPlan } from './grid.js';
import { abreast, gridOf } from './grid.js';
import { HEADROOM, plansFor, surely, withinWidth } from './plans.js';

/** How much larger than the diagrams a picture in a row of its own may be. */
const MOST_LARGER = 1.5;
/** To fit a page, the structure may be this much smaller than a diagram may be. */
const LEAST_STRUCTURE = 0.78;
/** A structure that comes out smaller than this share of its diagrams needed more headroom than usual. */
const SQUEEZED = 0.85;
/** A figure that is taller than a page by this share is given `EASED` times the least height that it needs. */
const OVER_A_PAGE = 0.06;
const EASED = 1.1;

/** Some panels, and the rows that they take. */
type Block = Pick<Grid, 'panels' | 'rows' | 'height'>;

/**
 * Designs the page as a whole. The diagrams come first, at one scale that is as large as the page allows. The other
 * pictures then take the height that is left, out of `height` points.
 */
export function rowsOf(context: FrameContext, panels: readonly FramePanel[], height: number): Cell[][] {
  const { ample, least } = scalesOf(context);
  // A piece of a frame would otherwise dwarf the whole.
  const ofParts = context.solved.solution.kind === 'truss' ? ample : Math.min(ample, least);
  const pictures = panels.filter(({ isInscription }) => !isInscription);
  const inscriptions = panels.filter(({ isInscription }) => isInscription);
  const fixed: Block[] = [
    ...pictures.filter(({ isWide }) => isWide).map((panel) => alone(context, panel, ample, Infinity)),
    ...(context.options.columns === AUTOMATIC_COLUMNS ? runsOfParts(pictures) : []).map((run) => ({
      panels: run,
      ...abreast(
        context,
        run.flatMap((part) => alone(context, part, ofParts, Infinity).rows.flat()),
      ),
    })),
  ];
  const left = fixed.reduce(
    (rest, block) => rest - block.height,
    height - (inscriptions.length > 0 ? HEADROOM.inscription : 0),
  );
  const rest = pictures.filter((panel) => !fixed.some((block) => block.panels.includes(panel)));
  const onPage = sharingOut(context, rest, left);
  const taken = onPage.reduce((sum, grid) => sum + grid.height, 0);
  // What cannot fit a page gains nothing from being cramped.
  const isInVain = isSmallFrame(context) && taken - left > OVER_A_PAGE * height;
  const grids = isInVain ? sharingOut(context, rest, EASED * taken) : onPage;
  return [...inOrder(pictures, [...fixed, ...grids]), ...inOneLine(context, inscriptions)];
}

/** The panels whose scale follows from the height. The structure's headroom is first guessed, and then known. */
function sharingOut(context: FrameContext, panels: readonly FramePanel[], height: number, known?: number): Grid[] {
  const { rise, ample, least, leastOnAPage, loaded } = scalesOf(context);
  const headroom = known ?? HEADROOM.other;
  const plans = plansFor(context, panels, height, headroom);
  const shared = plans.length > 0 ? surely(context, plans) : undefined;
  let left = height - (shared?.height ?? 0);
  const usual = shared
    ? Math.max(shared.scale, Math.min(Math.max(ample, loaded), MOST_LARGER * shared.scale))
    : Math.max(ample, least);
  const others = panels
    .filter((panel) => !shared?.panels.includes(panel))
    .map((panel, index, { length }) => {
      const room = left / (length - index);
      const filling = rise > 0 ? (room - headroom) / rise : Infinity;
      // Diagrams that have passed the page by themselves leave nothing to save.
      const limit = room > 0 ? room : Infinity;
      const grid = alone(context, panel, Math.max(Math.min(usual, filling), shared?.scale ?? least), limit);
      left -= grid.height;
      return grid;
    });
  if (!shared) return others;
  const needed = others.reduce((sum, grid) => sum + grid.height - grid.scale * rise, 0) / others.length;
  const isSqueezed = left < 0 || others.some(({ scale }) => scale < SQUEEZED * shared.scale);
  const canYield = known === undefined && isSmallFrame(context) && needed > headroom && shared.scale > leastOnAPage;
  return isSqueezed && canYield ? sharingOut(context, panels, height, needed) : [shared, ...others];
}

function alone(context: FrameContext, panel: FramePanel, scale: number, height: number): Grid {
  const least = LEAST_STRUCTURE * scalesOf(context).leastOnAPage;
  return surely(context, [
    { panels: [panel], columns: 1, scale: withinWidth(context, [panel], 1, scale), height, least },
  ]);
}

function runsOfParts(panels: readonly FramePanel[]): FramePanel[][] {
  const runs: FramePanel[][] = [[]];
  for (const panel of panels) {
    if (panel.isPart) runs.at(-1)!.push(panel);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** On a narrow figure, each takes a line of its own. */
function inOneLine(context: FrameContext, panels: readonly FramePanel[]): Cell[][] {
  if (panels.length === 0) return [];
  const plan = (columns: number): GridPlan => ({ panels, columns, scale: scalesOf(context).ample, height: Infinity });
  return (gridOf(context, plan(panels.length), true) ?? surely(context, [plan(1)])).rows;
}

/** A row stands where its first panel does. */
function inOrder(panels: readonly FramePanel[], blocks: readonly Block[]): Cell[][] {
  const rowAt = new Map<FramePanel, Cell[]>();
  for (const block of blocks) {
    let first = 0;
    for (const row of block.rows) {
      rowAt.set(block.panels[first]!, row);
      first += row.length;
    }
  }
  return panels.flatMap((panel) => (rowAt.has(panel) ? [rowAt.get(panel)!] : []));
}
