import { isZero, ONE, signOf } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { Refusal, withPositions } from '../model/diagnostics.js';
import { POINTS_PER_MM } from '../model/figure-options.js';
import type { Scene } from '../model/scene.js';
import { inShownUnits } from '../model/shown-units.js';
import type { Solution } from '../model/solution.js';
import { PAGE_MARGIN } from '../placement/canvas.js';
import type { Face } from '../typeset/types.js';
import { checkText } from './check-text.js';
import { type FigureContext, TYPE_SIZE, XScale } from './context.js';
import { describe, titleOf } from './describe.js';
import { quantityOf } from './diagram/quantities.js';
import { titleFitsBeside } from './diagram/titles.js';
import { AmountWriter } from './notation.js';
import { PLOTS } from './panels/diagram.js';
import { drawPanel } from './panels/index.js';
import { type Panel, stackPanels } from './stack.js';
import { THEMES } from './themes.js';

/**
 * The usual space on each side of the beam. It is the same for most beams, so that a book's figures line up. On a page
 * of 150 mm it makes the beam 120 mm long, which gives a round length scale.
 */
const MARGINS = { beside: { left: 58, right: 30 * POINTS_PER_MM - 58 }, above: { left: 18, right: 18 } };
const LEAST_WIDTH_FOR_SIDE_TITLES = 320;
const LEAST_SPAN = 30;

/** Lays out a solved beam as plain geometry, as its `figure` options ask. Throws a `BeamError`. */
export function drawFigure(given: SolvedBeam, { font }: { readonly font?: Face } = {}): Scene {
  const solved = inShownUnits(given);
  const { file } = solved;
  const solution = file.figure.blank ? asPosed(solved) : solved.solution;
  const options = file.figure;
  const magnification = options.fontSize / TYPE_SIZE;
  const width = options.width / magnification;
  checkText(file, font, (width - 2 * PAGE_MARGIN) / TYPE_SIZE);

  return withPositions(file, () => {
    const page = {
      solved,
      solution,
      options,
      font,
      width,
      theme: THEMES[options.theme],
      notation: new AmountWriter(solved),
    };
    const { context, panels } = layOut({ ...page, titles: titlePlace(page) });
    const guide = { xs: solution.points.map(({ at }) => context.xScale.x(at)), color: context.theme.guide };
    return {
      ...stackPanels(panels, guide, magnification),
      width: options.width,
      title: titleOf(context),
      description: describe(context),
      background: context.theme.background,
      text: options.text,
      beamSpan: { left: context.xScale.left * magnification, right: context.xScale.right * magnification },
    };
  });
}

/** In an exercise, an unknown load points the way that the author wrote, even if it turns out to be negative. */
function asPosed({ solution, found, condition }: SolvedBeam): Solution {
  if (!found || !condition || signOf(found.value) > 0) return solution;
  return { ...solution, beam: condition.assume(isZero(found.value) ? ONE : found.value.neg()).file.beam };
}

function titlePlace(page: Omit<FigureContext, 'xScale' | 'titles' | 'namedPlaces'>): FigureContext['titles'] {
  const fields = page.options.panels.flatMap((choice) => (typeof choice === 'string' && PLOTS[choice]) || []);
  const fit = fields.every((field) => titleFitsBeside(page, quantityOf(page, field)));
  return fit && page.width >= LEAST_WIDTH_FOR_SIDE_TITLES ? 'beside' : 'above';
}

/** Draws the panels, and starts again with a shorter beam whenever an arrow or a bracket runs off the page. */
function layOut(page: Omit<FigureContext, 'xScale' | 'namedPlaces'>): { context: FigureContext; panels: Panel[] } {
  let left = MARGINS[page.titles].left;
  let right = page.width - MARGINS[page.titles].right;
  while (right - left >= LEAST_SPAN) {
    const context = { ...page, namedPlaces: [], xScale: new XScale(left, right, page.solution.beam.length) };
    const panels: Panel[] = [];
    const fits = page.options.panels.every((choice, index) => {
      const panel = drawPanel(context, choice, index);
      panels.push(panel);
      const extents = panel.subplots.map(({ canvas }) => canvas.obstacles.extent);
      const overLeft = PAGE_MARGIN - Math.min(...extents.map((extent) => extent.left));
      const overRight = PAGE_MARGIN + Math.max(...extents.map((extent) => extent.right)) - page.width;
      if (overLeft > 0.1) left += Math.ceil(overLeft + 1);
      if (overRight > 0.1) right -= Math.ceil(overRight + 1);
      return overLeft <= 0.1 && overRight <= 0.1;
    });
    if (fits) return { context, panels };
  }
  const hint = 'raise `figure.width`, or lower `figure.fontSize`';
  throw new Refusal('the figure is too narrow for what stands at the ends of this beam', ['figure', 'width'], hint);
}
