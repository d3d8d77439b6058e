import { Formula } from '../algebra/formula.js';
import { rational } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import { withPositions } from '../model/diagnostics.js';
import type { Measured } from '../model/measured.js';
import { panelName } from '../model/panel-names.js';
import type { PanelChoice } from '../model/panels.js';
import type { Scene } from '../model/scene.js';
import { isFrame, type Solved, withFigure } from '../model/structure.js';
import type { Given } from '../model/variation.js';
import { questionsOf } from './ask.js';
import { sufficientDimensions } from './dimensions.js';
import { written } from './facts.js';
import { withTrueLabels } from './labels.js';
import { isStress, type Question } from './questions.js';
import { givenEquation, statementOf } from './statement.js';
import { Wording } from './wording.js';

export type Draw = (solved: Solved) => Scene;

/** One variant of a problem. */
export interface Exercise {
  /** With its figure filled in, for the key. */
  readonly solved: Solved;
  /** With the same panels left blank. */
  readonly blank: Solved;
  /** With only the panels that state the problem. */
  readonly bare: Solved;
  readonly questions: readonly Question[];
  /** The values that this variant has for the names of `vary`. */
  readonly varied: readonly Given[];
  /** The sentence that gives them in the key. */
  readonly variant: Text;
  /** With `bare`, these sentences give all that the answers depend on. */
  readonly statement: readonly Text[];
}

/**
 * `digits` are enough that the rounding of a datum keeps an answer within its tolerance. Throws a `BeamError` if the
 * variant cannot be drawn, or has no answer to a question.
 */
export function exerciseOf(given: Solved, draw: Draw, digits: number): Exercise {
  const { figure, variation } = given.file;
  const complete = withFigure(given, {
    blank: false,
    values: figure.values === 'none' ? 'decimal' : figure.values,
    show: { ...figure.show, dimensions: true, letters: figure.show.letters || isFrame(given) },
    dimensions: withPositions(given.file, () => sufficientDimensions(given)),
  });
  const wording = new Wording(withFigure(complete, { digits }));
  const questions = withPositions(given.file, () => questionsOf(given, wording));
  const results = questions.map(({ what }) => what);

  const needed = panelsThatState(given, results);
  const shown = figure.panels.map(panelName);
  const missing = needed.filter((panel) => !shown.includes(panelName(panel)));
  const { solved: labelled, names } = withTrueLabels(complete);
  const solved = withFigure(labelled, {
    panels: [...missing.filter((one) => one === 'beam'), ...figure.panels, ...missing.filter((one) => one !== 'beam')],
  });
  // A note on a diagram may well name a result.
  const notes = figure.notes.filter(({ panel }) => panel === 'beam');
  const blank = withFigure(solved, { blank: true, notes, digits });
  const bare = withFigure(blank, { panels: needed, columns: 1, captions: false });

  const varied = (variation?.givens() ?? []).filter(({ name }) => variation?.names.some((one) => one.name === name));
  return {
    solved,
    blank,
    bare,
    questions,
    varied,
    variant: messages().exercises.variant(written(varied.map((one) => givenEquation(one, wording)))),
    statement: statementOf({ solved, results, names, labels: labelsOf(draw(bare)) }, wording),
  };
}

/** All the text in a figure. */
export function labelsOf({ panels }: Scene): string[] {
  return panels.flatMap(({ marks }) => marks.flatMap((mark) => (mark.kind === 'label' ? mark.content.text : [])));
}

/** A figure gives the section only beside its stresses. */
function panelsThatState(solved: Solved, results: readonly Measured[]): PanelChoice[] {
  const panels: PanelChoice[] = ['beam'];
  if (!isFrame(solved) && results.some(isStress)) {
    const own = solved.file.figure.panels.find((panel) => panelName(panel) === 'stress');
    const middle = solved.file.beam.length.div(2);
    panels.push(
      own ?? {
        name: 'stress',
        at: { value: middle, formula: () => solved.formulas().beam.length.mul(Formula.of(rational(1, 2))) },
      },
    );
  }
  return panels;
}
