import type { SolvedBeam } from '../model/beam-file.js';
import { CONVENTIONS } from '../model/conventions.js';
import { withPositions } from '../model/diagnostics.js';
import { checkReactionNames } from '../model/reaction-names.js';
import type { Scene } from '../model/scene.js';
import { inShownUnits } from '../model/shown-units.js';
import { PAGE_MARGIN } from '../placement/canvas.js';
import type { Face } from '../typeset/types.js';
import { checkText } from './check-text.js';
import { TYPE_SIZE } from './context.js';
import { describe, titleOf } from './describe.js';
import { layOut } from './lay-out.js';
import { AmountWriter } from './notation.js';
import { figureOptions } from './panel-options.js';
import { inTwoColumns, stackPanels } from './stack.js';
import { themeOf } from './themes.js';

const COLUMN_GAP = 10;

export interface DrawOptions {
  readonly font?: Face;
}

/** Lays out a solved beam as plain geometry, as its `figure` options ask. Throws a `BeamError`. */
export function drawFigure(given: SolvedBeam, { font }: DrawOptions = {}): Scene {
  const solved = inShownUnits(given);
  const { file, solution } = solved;
  const magnification = file.figure.fontSize / TYPE_SIZE;
  const options = withPositions(file, () => figureOptions(solved));
  const columns = Math.min(options.columns, options.panels.length);
  const width = (file.figure.width / magnification - (columns - 1) * COLUMN_GAP) / columns;
  checkText(file, font, (width - 2 * PAGE_MARGIN) / TYPE_SIZE);
  return withPositions(file, () => {
    checkReactionNames(options, solution);
    const theme = themeOf(options);
    const convention = CONVENTIONS[file.figure.convention];
    const notation = new AmountWriter(solved);
    const { context, panels } = layOut({ solved, solution, options, convention, font, width, theme, notation });
    const xs = solution.points.map(({ at }) => context.xScale.x(at));
    const guide = options.show.guides ? { xs, color: theme.guide } : undefined;
    const stacks = (columns > 1 ? inTwoColumns(panels) : [panels]).map((column, index) =>
      stackPanels(column, guide, magnification, index * (width + COLUMN_GAP)),
    );
    return {
      panels: stacks.flatMap((stack) => stack.panels),
      guides: stacks.flatMap((stack) => stack.guides),
      height: Math.max(...stacks.map((stack) => stack.height)),
      width: options.width,
      title: titleOf(context),
      description: describe(context),
      background: theme.background,
      text: options.text,
      beamSpan: { left: context.xScale.left * magnification, right: context.xScale.right * magnification },
    };
  });
}
