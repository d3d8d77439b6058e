import { isZero, ONE, signOf } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import { Refusal } from '../model/diagnostics.js';
import { isBlank, mapAnnotations } from '../model/figure-options.js';
import type { SolvedMember } from '../model/member.js';
import type { AnyPanelName } from '../model/panel-names.js';
import type { GivenPosition, PanelChoice } from '../model/panels.js';
import type { Solution } from '../model/solution.js';
import type { Page, PanelOptions } from './context.js';

/** The options of the whole figure, with each letter of a point replaced by its position, and a panel for each influence line. */
export function figureOptions(solved: SolvedMember): PanelOptions {
  const { figure } = solved.file;
  const { points } = solved.solution;
  const annotations = mapAnnotations(figure, (position, path): GivenPosition => {
    if (typeof position !== 'string') return position;
    const point = points.find(({ name }) => name === position);
    if (point) return { value: point.at, formula: () => solved.formulas().position(point.at) };
    const hint = `its points are ${points
      .slice(0, 26)
      .map(({ name }) => name)
      .join(', ')}`;
    throw new Refusal(`this beam has no point ${position}`, path, hint);
  });
  const { dimensions } = annotations;
  const empty =
    typeof dimensions === 'string' ? -1 : dimensions.findIndex(({ from, to }) => from.value.equals(to.value));
  if (empty >= 0) {
    throw new Refusal('this dimension has no length', ['figure', 'dimensions', empty], 'give two different positions');
  }
  const lines = (solved.solution.beam.influence ?? []).map((_, line): PanelChoice => ({ name: 'influence', line }));
  const panels = figure.panels.flatMap((choice) => (choice === 'influence' ? lines : [choice]));
  return { ...figure, ...annotations, panels, blank: isBlank(figure, 'beam') };
}

/** The context of one panel. A cut is dimensioned to its face, so the author's dimensions are for the whole beam only. */
export function panelContext<Own extends Page>(context: Own, name: AnyPanelName): Own {
  const { options, solved } = context;
  const isWhole = name === 'beam' || name === 'free-body';
  const blank = isBlank(solved.file.figure, name);
  const solution = blank ? asPosed(solved) : solved.solution;
  return {
    ...context,
    solved: { ...solved, solution },
    solution,
    options: { ...options, blank, ...(!isWhole && { dimensions: 'chain', show: { ...options.show, length: false } }) },
  };
}

/** In an exercise, an unknown load points the way that the author wrote, even if it turns out to be negative. */
function asPosed({ solution, found, condition }: SolvedBeam): Solution {
  if (!found || !condition || signOf(found.value) > 0) return solution;
  return { ...solution, beam: condition.assume(isZero(found.value) ? ONE : found.value.neg()).file.beam };
}
