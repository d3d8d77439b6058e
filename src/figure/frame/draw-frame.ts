import type { Box } from '../../geometry/plane.js';
import { clamp, union } from '../../geometry/plane.js';
import { withPositions } from '../../model/diagnostics.js';
import { POINTS_PER_MM } from '../../model/figure-options.js';
import type { SolvedFrame } from '../../model/frame/frame-file.js';
import { checkReactionNames } from '../../model/reaction-names.js';
import type { Mark, Scene, ScenePanel } from '../../model/scene.js';
import { frameInShownUnits } from '../../model/shown-units.js';
import { type Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotOnBaseline } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import type { Face } from '../../typeset/types.js';
import { checkText } from '../check-text.js';
import { TYPE_SIZE } from '../context.js';
import { describe } from '../describe.js';
import { EDGE, marksOf, onPage } from '../stack.js';
import type { FrameContext } from './context.js';
import { frameContext, supportsOf } from './context.js';
import type { Cell } from './grid.js';
import { LIST_GAP, ROW_GAP, TITLE_GAP, TooNarrow } from './grid.js';
import { rowsOf } from './page.js';
import { framePanels } from './panels.js';

/** The text of an A4 page. */
const PAGE_HEIGHT = 245 * POINTS_PER_MM;
const TYPE_SHARES = [1, 0.85, 0.72];

/** Lays out a solved frame as plain geometry, as its `figure` options ask. Throws a `BeamError`. */
export function drawFrame(given: SolvedFrame, { font }: { readonly font?: Face } = {}): Scene {
  const solved = frameInShownUnits(given);
  const { file } = solved;
  const { figure } = file;
  checkText(file, font, figure.width / figure.fontSize - (2 * PAGE_MARGIN) / TYPE_SIZE);
  return withPositions(file, () => {
    const { context, rows, magnification } = layOut(solved, font);
    const { panels, bottom } = stackRows(context, rows, magnification);
    return {
      width: figure.width,
      height: Math.ceil((bottom + EDGE) * magnification),
      title: file.title ?? figure.titles.figure ?? (solved.solution.kind === 'truss' ? 'Plane truss' : 'Plane frame'),
      description: describe(context),
      background: context.theme.background,
      text: figure.text,
      guides: [],
      panels,
      beamSpan: { left: 0, right: figure.width },
    };
  });
}

/** What does not fit the width in type of the author's size is set in smaller type, before it is refused. */
function layOut(
  solved: SolvedFrame,
  font: Face | undefined,
  [share, ...smaller]: readonly number[] = TYPE_SHARES,
): { context: FrameContext; rows: Cell[][]; magnification: number } {
  const { figure } = solved.file;
  const magnification = (share! * figure.fontSize) / TYPE_SIZE;
  const context = frameContext(solved, font, figure.width / magnification);
  checkReactionNames(figure, { reactions: supportsOf(context) }, solved.solution.kind);
  try {
    const rows = rowsOf(context, framePanels(context), PAGE_HEIGHT / magnification - 2 * EDGE + ROW_GAP - 1);
    return { context, rows, magnification };
  } catch (error) {
    if (error instanceof TooNarrow && smaller.length > 0) return layOut(solved, font, smaller);
    throw error;
  }
}

/** The frames of a row stand on one level, with their titles on one line above them and their lists below. */
function stackRows(
  { theme, width }: FrameContext,
  rows: readonly Cell[][],
  magnification: number,
): { panels: ScenePanel[]; bottom: number } {
  let bottom = EDGE - ROW_GAP;
  const put = (canvas: Canvas, x: number, y: number): Mark[] =>
    marksOf(canvas).map((mark) => onPage(mark, { x, y }, magnification));
  const panels = rows.flatMap((row) => {
    const extent = row.map(({ canvas }) => canvas.obstacles.extent).reduce(union);
    const titled = row.filter(({ title }) => title.runs.length > 0);
    const baseline = Math.min(
      ...titled.map(({ canvas, title }) => canvas.obstacles.extent.top - TITLE_GAP - Math.max(2.5, title.box.bottom)),
    );
    for (const { canvas, title } of titled)
      write(canvas, spotOnBaseline(title, { x: canvas.width / 2, y: baseline }, 0.5, 0), theme.ink);
    const y = Math.round(bottom + ROW_GAP - Math.min(...row.map(({ canvas }) => canvas.obstacles.extent.top)));
    const above = y + extent.bottom;
    const listed: Box[] = [];
    bottom = above;
    return row.map(({ name, canvas, shift, lists = [] }) => {
      const below = lists.flatMap((list) => {
        // A short list stands under its own picture, and beside the list of the next picture.
        const own = list.canvas.obstacles.extent;
        const x = clamp(shift + (canvas.width - width) / 2, PAGE_MARGIN - own.left, width - PAGE_MARGIN - own.right);
        const [left, right] = [own.left + x, own.right + x];
        const inTheWay = listed.filter((box) => box.left < right + ROW_GAP && box.right > left - ROW_GAP);
        const top = Math.round(
          Math.max(above, ...inTheWay.map((box) => box.bottom)) + (list.gap ?? LIST_GAP) - own.top,
        );
        listed.push({ left, right, top: top + own.top, bottom: top + own.bottom });
        bottom = Math.max(bottom, top + own.bottom);
        return put(list.canvas, x, top);
      });
      return { name, marks: [...put(canvas, shift, y), ...below] };
    });
  });
  return { panels, bottom };
}
