import { constantFormula, type Formula, monomialKey, multiplyFormulas, type Term } from '../../math/formula.js';
import { orderFormula } from '../../math/order-formula.js';
import { ONE, toNumber } from '../../math/rational.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { FigureOptions } from '../../model/figure-options.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { solveSymbolic } from '../../symbolic/solve-symbolic.js';
import { formulaSpans } from '../../typeset/numbers.js';
import { inline, type Span } from '../../typeset/rich-text.js';
import type { Readout, ReadoutField, ReadoutTerm } from '../site-data.js';
import { forceSymbols, forceUnit } from './result-rows.js';

const FORCES = ['N', 'V', 'M'] as const;

/** A beam drawn in symbols is read out in them: M = 0.105 wL² at x = 0.3 L. Throws a `Refusal`. */
export function readoutOf(solved: SolvedBeam): Readout {
  const { solution, file } = solved;
  const { figure, beam } = file;
  const symbolic = figure.values === 'symbolic' ? solveSymbolic(solved) : undefined;
  const [unitLength] = symbolic?.distance(ONE) ?? constantFormula(ONE);
  const factor = factorOf(unitLength!, figure);
  return {
    points: solution.points.map(({ at }) => toNumber(at)),
    landmarks: FORCES.map((key) => solution.keyPoints(key))
      .flatMap(({ zeros, turningPoints }) => [...zeros, ...turningPoints])
      .map(({ at }) => at.approx),
    x: {
      scale: toNumber(unitLength!.coefficient),
      factor,
      unit: factor.length > 0 ? '' : beam.units.length,
      fromRight: figure.origin === 'right',
    },
    fields: FORCES.map((key) => {
      const terms = symbolic
        ? symbolicTerms(solved, symbolic, key)
        : [{ coefficients: solution.intervals.map((interval) => interval[key].toNumbers()), factor: [] }];
      const hasUnit = terms.some((term) => term.factor.length === 0);
      return { key, symbol: forceSymbols(figure)[key], unit: hasUnit ? forceUnit(key, beam.units) : '', terms };
    }),
    digits: figure.digits,
    decimal: figure.decimal,
  };
}

/** With each power of x written as a number times that power of the length symbol, like terms gather. */
function symbolicTerms(solved: SolvedBeam, symbolic: SymbolicSolution, key: ReadoutField['key']): ReadoutTerm[] {
  const intervals = solved.solution.intervals.map((_, index) => {
    let scale = constantFormula(ONE);
    return symbolic.coefficients(key, index).map((coefficient): Formula => {
      const scaled = multiplyFormulas(coefficient, scale);
      scale = multiplyFormulas(scale, symbolic.distance(ONE));
      return scaled;
    });
  });
  const kinds = new Map(intervals.flat(2).map((term) => [monomialKey(term), term]));
  return orderFormula([...kinds.values()]).map((kind) => {
    const share = (formula: Formula): number => {
      const like = formula.find((term) => monomialKey(term) === monomialKey(kind));
      return like ? toNumber(like.coefficient) : 0;
    };
    return { coefficients: intervals.map((powers) => powers.map(share)), factor: factorOf(kind, solved.file.figure) };
  });
}

/** A term without its coefficient, fit to follow a number. */
function factorOf({ powers }: Term, figure: FigureOptions): Span[] {
  const spans = inline(formulaSpans([{ coefficient: ONE, powers }], figure));
  return spans[0]?.text === '1' ? spans.slice(1) : spans;
}
