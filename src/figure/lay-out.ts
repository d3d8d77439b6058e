import { clamp } from '../geometry/plane.js';
import { decimalText } from '../math/decimal.js';
import { Refusal } from '../model/diagnostics.js';
import { POINTS_PER_MM } from '../model/figure-options.js';
import { panelName } from '../model/panel-names.js';
import type { PanelChoice } from '../model/panels.js';
import { PAGE_MARGIN } from '../placement/canvas.js';
import { withNotes } from './author-notes.js';
import type { FigureContext, Page } from './context.js';
import { XScale } from './context.js';
import { quantityOf } from './diagram/quantities.js';
import { titleFitsBeside } from './diagram/titles.js';
import { headed, titleOfPanel } from './headings.js';
import { panelContext } from './panel-options.js';
import { fieldOfDiagram } from './panels/diagram.js';
import { drawPanel, plottedFields } from './panels/index.js';
import { millimetres, roundSpan, statedSpan } from './scales.js';
import type { Panel } from './stack.js';

/**
 * The usual space on each side of the beam. It is the same for most beams, so that a book's figures line up. On a page
 * of 150 mm it makes the beam 120 mm long, which gives a round length scale.
 */
const MARGINS = { beside: { left: 58, right: 30 * POINTS_PER_MM - 58 }, above: { left: 18, right: 18 } };
const LEAST_WIDTH_FOR_SIDE_TITLES = 320;
const LEAST_SPAN = 30;

/** Draws the panels, and starts again with wider margins whenever an arrow or a bracket runs off the page. */
export function layOut(page: Page): { context: FigureContext; panels: Panel[] } {
  const stated = statedSpan(page);
  const titles = titlePlace(page, stated);
  let { left, right } = MARGINS[titles];
  // A beam of a stated length cannot shrink, so it takes what it needs of the margins.
  if (stated) right = Math.min(right, PAGE_MARGIN);
  if (stated && titles === 'above') left = clamp((page.width - stated) / 2, PAGE_MARGIN, left);
  // Readers measure a funicular polygon with a ruler.
  const isMeasured = page.options.panels.includes('funicular');
  for (;;) {
    const room = page.width - left - right;
    const span = stated ?? (isMeasured ? roundSpan(page, room) : room);
    if (span < LEAST_SPAN || left + span + right > page.width + 0.01) throw noRoom(page, stated, left + span + right);
    const end = span === room ? page.width - right : left + span;
    const context = { ...page, titles, namedPlaces: [], xScale: new XScale(left, end, page.solution.beam.length) };
    const panels: Panel[] = [];
    const fits = page.options.panels.every((choice, index) => {
      const panel = finishedPanel(context, choice, index);
      panels.push(panel);
      const extents = panel.subplots.map(({ canvas }) => canvas.obstacles.extent);
      const overLeft = PAGE_MARGIN - Math.min(...extents.map((extent) => extent.left));
      const overRight = PAGE_MARGIN + Math.max(...extents.map((extent) => extent.right)) - page.width;
      if (overLeft > 0.1) left += Math.ceil(overLeft + 1);
      if (overRight > 0.1) right = page.width - end + Math.ceil(overRight + 1);
      return overLeft <= 0.1 && overRight <= 0.1;
    });
    if (fits) return { context, panels };
  }
}

/** A panel with its title, its caption and the author's notes. */
function finishedPanel(context: FigureContext, choice: PanelChoice, index: number): Panel {
  return headed(panelContext(context, panelName(choice)), choice, index, (own) =>
    isLaterLine(choice) ? drawPanel(own, choice, index) : withNotes(own, drawPanel(own, choice, index)),
  );
}

/** A note on the `influence` panel goes on its first line. */
function isLaterLine(choice: PanelChoice): boolean {
  return typeof choice === 'object' && choice.name === 'influence' && choice.line > 0;
}

function titlePlace(page: Page, stated: number | undefined): FigureContext['titles'] {
  const { options, width } = page;
  const fit = options.panels.every((choice) => {
    const title = fieldOfDiagram(choice) && titleOfPanel(options, panelName(choice));
    return plottedFields(choice).every((field) =>
      titleFitsBeside({ ...page, heading: { title } }, quantityOf(page, field)),
    );
  });
  const hasRoom =
    width >= Math.max(LEAST_WIDTH_FOR_SIDE_TITLES, (stated ?? 0) + MARGINS.beside.left + MARGINS.beside.right - 0.01);
  return fit && hasRoom && options.show.titles ? 'beside' : 'above';
}

function noRoom(page: Page, stated: number | undefined, needed: number): Refusal {
  if (!stated) {
    const hint = 'raise `figure.width`, or lower `figure.fontSize`';
    return new Refusal('the figure is too narrow for what stands at the ends of this beam', ['figure', 'width'], hint);
  }
  const length = `at this scale the beam is ${decimalText(millimetres(page, stated), 4)} mm long`;
  const path = ['figure', 'scale', 'length'];
  if (stated < LEAST_SPAN) return new Refusal(`${length}, which is too short to draw`, path, 'choose a greater scale');
  const width = Math.ceil(page.options.columns * millimetres(page, Math.max(needed, stated + 2 * MARGINS.above.left)));
  return new Refusal(
    `${length}, which does not fit the figure`,
    path,
    `choose a smaller scale, or a \`figure.width\` of ${width} mm or more`,
  );
}
