import type { Formula } from '../../algebra/formula.js';
import { formulaText } from '../../algebra/written.js';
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
import { withFigure } from '../../model/structure.js';
import { readBeam } from '../../read/read-beam.js';
import { solveBeam } from '../../solve/solve-beam.js';
import { CONVENTION_LIST } from '../pages/conventions-page.js';
import type { WriteFile } from '../pictures/write-pictures.js';
import { writePicture } from '../pictures/write-pictures.js';
import type { FormulaCase, FormulaGroup } from '../site-data.js';
import { CASES, type Case, type Group } from './cases.js';
import { type TabledCurve, tabledCurve } from './curves.js';
import { type TabledField, tabledExtremes } from './extremes.js';
import { breakable, fitsTable } from './fits.js';

const FIGURE = `figure:
  values: symbolic
  reactions: false
  show: {length: true, conditions: false}
  panels: [beam, shear, moment]
  width: 84 mm
  fontSize: 8.5 pt`;

const LETTERS: Readonly<Record<TabledCurve, string>> = { V: 'V', M: 'M', deflection: 'y' };

/** The table as the page shows it. It has every convention and is the same for every book, so it is worked out when the package is built. */
export function formulaTable(write: WriteFile): FormulaGroup[] {
  const say = messages().formulaTable;
  return Object.entries(CASES).map(([anchor, cases]) => ({
    anchor,
    title: say.groups[anchor as Group],
    cases: cases.map((one) => formulaCase(one, write)),
  }));
}

function formulaCase([number, name, source]: Case, write: WriteFile): FormulaCase {
  const beam = solveBeam(readBeam(`${source}\n${FIGURE}`));
  const views = CONVENTION_LIST.map((convention) => {
    const solved = withFigure(beam, { convention });
    const scene = drawFigure(solved);
    const figure = { wide: writePicture(scene, solved.file.figure, write), alt: scene.description, isDark: false };
    return { convention, figure, html: blocksToHtml([equations(rowsOf(solved))]) };
  });
  return {
    number,
    title: messages().formulaTable.cases[name],
    figures: views.map(({ convention, figure }) => ({ convention, figure })),
    forms: [...new Set(views.map(({ html }) => html))].map((html) => ({
      html,
      conventions: views.filter((view) => view.html === html).map(({ convention }) => convention),
    })),
  };
}

function rowsOf(solved: SolvedBeam): Row[] {
  const working = new BeamWorking(solved, solved.formulas());
  const say = messages().formulaTable;
  const labelled = (label: string, rows: readonly Row[]): Row[] =>
    rows.map((row, index) => (index === 0 ? { ...row, label: [label] } : row));
  return [
    ...labelled(say.reactions, reactionRows(working)),
    ...curveRows(working, 'V'),
    ...curveRows(working, 'M'),
    ...extremeRows(working, 'M'),
    ...labelled(say.endSlopes, slopeRows(working)),
    ...extremeRows(working, 'deflection'),
    ...curveRows(working, 'deflection'),
  ];
}

function reactionRows(working: BeamWorking): Row[] {
  const reactions = reactionsOf(working).filter(({ value }) => !value.isZero);
  return [{ equations: reactions.map(({ symbol, value }) => equation(symbol, working.write.formula(value))) }];
}

function extremeRows(working: BeamWorking, field: TabledField): Row[] {
  const say = messages().formulaTable;
  const extremes = tabledExtremes(working.solved, field);
  if (extremes.every(({ formula }) => !formula)) return [withoutFormula([say.extremes[field].only])];
  return extremes.map(({ which, isOnly, formula }): Row => {
    const label = [say.extremes[field][isOnly ? 'only' : which]];
    if (!formula) return withoutFormula(label);
    const remark = say.at(
      equation(working.x, ...placeForms(working, formula.at)),
      working.provided([formula.conditions()]),
    );
    return {
      label,
      equations: [equation(symbol(LETTERS[field], which), ...handbookForms(working, formula.value))],
      remark,
    };
  });
}

/** A coefficient that is given as a decimal is given as a divisor too: 0.005416 wL⁴/EI = wL⁴/184.6EI. */
function handbookForms({ algebra, write }: BeamWorking, value: Formula): Expression[] {
  const usual = algebra.writer.readable(value, 'auto');
  const isRounded = usual.some(({ over }) => over[0]?.kind === 'decimal');
  const divided = algebra.writer.readable(value, 'divisor');
  const forms = isRounded && formulaText(divided, 4) !== formulaText(usual, 4) ? [usual, divided] : [usual];
  return forms.map((terms) => write.sum(terms, 'result'));
}

/** A place such as L/16 + √33L/16 is also given as 0.4215L. */
function placeForms({ algebra, write }: BeamWorking, at: Formula): Expression[] {
  const [exact, decimal] = [algebra.writer.readable(at), algebra.writer.readable(at, 'decimal')];
  return (decimal.length < exact.length ? [exact, decimal] : [exact]).map((terms) => write.sum(terms, 'result'));
}

function withoutFormula(label: Row['label']): Row {
  return { label, equations: [], remark: [messages().formulaTable.noFormula] };
}

function slopeRows(working: BeamWorking): Row[] {
  const slopeAt = (at: Rational): Expression =>
    equation(symbol('θ', working.nameAt(at)), working.write.formula(working.results.valueAt('slope', at, 'left')));
  return [{ equations: [slopeAt(ZERO), slopeAt(working.solution.beam.length)] }];
}

function curveRows(working: BeamWorking, field: TabledCurve): Row[] {
  const { intervals } = working.solution;
  const say = messages().formulaTable;
  const label = [say.curves[field]];
  const curves = intervals.map((_, index) => tabledCurve(working, field, index));
  if (!curves.every((curve) => fitsTable(curve, working.algebra.writer))) return [withoutFormula(label)];
  return intervals.map((interval, index) => ({
    label: index === 0 ? label : undefined,
    equations: [equation(symbol(LETTERS[field]), breakable(working, curves[index]!))],
    remark: intervals.length > 1 ? say.inRange(working.range(interval)) : undefined,
  }));
}
