import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { BeamWorking } from '../../explain/beam-working.js';
import { equations, type Row } from '../../explain/document.js';
import type { Expression } from '../../explain/expression.js';
import { equation, symbol } from '../../explain/expression.js';
import { reactionsOf } from '../../explain/forces.js';
import { blocksToHtml } from '../../explain/write/html.js';
import { drawFigure } from '../../figure/draw-figure.js';
import type { Rational } from '../../math/rational.js';
import { ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import { readBeam } from '../../read/read-beam.js';
import { solveBeam } from '../../solve/solve-beam.js';
import type { WriteFile } from '../pictures/write-pictures.js';
import { writePicture } from '../pictures/write-pictures.js';
import type { FormulaGroup } from '../site-data.js';
import { CASES, type Group } from './cases.js';
import { type TabledField, tabledExtremes } from './extremes.js';

const FIGURE =
  'figure: {values: symbolic, reactions: false, panels: [beam, shear, moment], width: 84 mm, fontSize: 8.5 pt}';

const LETTERS: Readonly<Record<TabledField, string>> = { M: 'M', deflection: 'y' };

/** The table as the page shows it. It is the same for every book, so it is worked out when the package is built. */
export function formulaTable(write: WriteFile): FormulaGroup[] {
  const say = messages().formulaTable;
  return Object.entries(CASES).map(([anchor, cases]) => ({
    anchor,
    title: say.groups[anchor as Group],
    cases: cases.map(([name, source]) => {
      const solved = solveBeam(readBeam(`${source}\n${FIGURE}`));
      const scene = drawFigure(solved);
      const figure = {
        wide: writePicture(scene, solved.file.figure, write),
        alt: scene.description,
        isDark: false,
      };
      return { title: say.cases[name], figure, html: blocksToHtml([equations(rowsOf(solved))]) };
    }),
  }));
}

function rowsOf(solved: SolvedBeam): Row[] {
  const working = new BeamWorking(solved, solved.formulas());
  const say = messages().formulaTable;
  const labelled = (label: string, rows: readonly Row[]): Row[] =>
    rows.map((row, index) => (index === 0 ? { ...row, label: [label] } : row));
  return [
    ...labelled(say.reactions, reactionRows(working)),
    ...extremeRows(working, 'M'),
    ...labelled(say.endSlopes, slopeRows(working)),
    ...extremeRows(working, 'deflection'),
    ...labelled(say.elasticCurve, curveRows(working)),
  ];
}

function reactionRows(working: BeamWorking): Row[] {
  const reactions = reactionsOf(working).filter(({ value }) => !value.isZero);
  return [{ equations: reactions.map(({ symbol, value }) => equation(symbol, working.write.formula(value))) }];
}

function extremeRows(working: BeamWorking, field: TabledField): Row[] {
  const { write } = working;
  const say = messages().formulaTable;
  return tabledExtremes(working.solved, field).map(({ which, isOnly, formula }): Row => {
    const label = [say.extremes[field][isOnly ? 'only' : which]];
    if (!formula) return { label, equations: [], remark: [say.noFormula] };
    const remark = say.at(equation(working.x, write.formula(formula.at)), working.provided([formula.conditions()]));
    return { label, equations: [equation(symbol(LETTERS[field], which), write.formula(formula.value))], remark };
  });
}

function slopeRows(working: BeamWorking): Row[] {
  const slopeAt = (at: Rational): Expression =>
    equation(symbol('θ', working.nameAt(at)), working.write.formula(working.results.valueAt('slope', at, 'left')));
  return [{ equations: [slopeAt(ZERO), slopeAt(working.solution.beam.length)] }];
}

function curveRows(working: BeamWorking): Row[] {
  return working.solution.intervals.map((interval, index) => {
    const curve = new Curve(working.inX(working.results.coefficients('deflection', index), interval.from));
    const y = working.write.formula(curve.at(Formula.symbol(working.xName)));
    const remark =
      working.solution.intervals.length > 1 ? messages().formulaTable.inRange(working.range(interval)) : undefined;
    return { equations: [equation(symbol('y'), y)], remark };
  });
}
