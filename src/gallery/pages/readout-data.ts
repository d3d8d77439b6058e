import { inDecimals } from '../../algebra/evaluate.js';
import { Formula } from '../../algebra/formula.js';
import { fromMonomials, monomialsOf, termCount } from '../../algebra/poly.js';
import { lengthOf } from '../../algebra/written.js';
import { rational, toNumber } from '../../math/rational.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { FigureOptions } from '../../model/figure-options.js';
import { inShownUnits } from '../../model/shown-units.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { LENGTH, type UnitPowers } from '../../model/units.js';
import { formulaSpans } from '../../typeset/formulas.js';
import { type Span, spansOf } from '../../typeset/rich-text.js';
import type { Readout, ReadoutField, ReadoutTerm } from '../site-data.js';
import { forcePowers, forceSymbols, forceUnit } from './row-writer.js';

const FORCES = ['N', 'V', 'M'] as const;

/**
 * A beam drawn in symbols is read out in them: M = 0.105 wL² at x = 0.3 L. If its proportions depend on the symbols,
 * it is read out in its sample numbers. Throws a `Refusal`.
 */
export function readoutOf(given: SolvedBeam): Readout {
  const solved = inShownUnits(given);
  const { solution, file } = solved;
  const { figure, beam } = file;
  const symbolic = figure.values === 'symbolic' && hasFixedProportions(solved) ? solved.formulas() : undefined;
  const unitLength = symbolic?.beam.length.times(beam.length.inverse()) ?? Formula.ONE;
  const [along] = productsOf(unitLength);
  const factor = symbolic ? factorOf(along!.product, LENGTH, symbolic, figure) : [];
  return {
    points: [0, ...solution.intervals.map(({ to }) => toNumber(to))],
    landmarks: FORCES.map((key) => solution.keyPoints(key))
      .flatMap(({ zeros, turningPoints }) => [...zeros, ...turningPoints])
      .map(({ at }) => at.approx),
    x: {
      scale: along!.share,
      factor,
      unit: factor.length > 0 ? '' : beam.units.length,
      fromRight: figure.origin === 'right',
    },
    fields: FORCES.map((key) => {
      const terms = symbolic
        ? symbolicTerms(solved, symbolic, key, unitLength)
        : [{ coefficients: solution.intervals.map((interval) => interval[key].toNumbers()), factor: [] }];
      const hasUnit = terms.some((term) => term.factor.length === 0);
      return { key, symbol: forceSymbols(figure)[key], unit: hasUnit ? forceUnit(key, beam.units) : '', terms };
    }),
    digits: figure.digits,
    decimal: figure.decimal,
  };
}

function hasFixedProportions({ solution, formulas }: SolvedBeam): boolean {
  const { beam } = formulas();
  const reactions = solution.reactions.map((_, index) => formulas().reaction(index, 'Fy'));
  return (
    productsOf(beam.length).length === 1 &&
    solution.points.every(({ at }) => formulas().position(at).div(beam.length).asNumber) &&
    reactions.every(({ denominator }) => denominator.every(({ poly }) => termCount(poly) === 1))
  );
}

/** With each power of x written as a number times that power of the length symbol, like terms gather. */
function symbolicTerms(
  solved: SolvedBeam,
  symbolic: SymbolicSolution,
  key: ReadoutField['key'],
  unitLength: Formula,
): ReadoutTerm[] {
  const intervals = solved.solution.intervals.map((_, index) =>
    symbolic.coefficients(key, index).map((coefficient, power) => productsOf(coefficient.mul(unitLength.pow(power)))),
  );
  const kinds = new Map(intervals.flat(2).map(({ product }) => [product.key, product]));
  const size = (product: Formula): number => lengthOf(symbolic.writer.formula(product));
  return [...kinds.values()]
    .sort((a, b) => size(b) - size(a))
    .map((product) => ({
      coefficients: intervals.map((powers) =>
        powers.map((terms) => terms.find((one) => one.product.key === product.key)?.share ?? 0),
      ),
      factor: factorOf(product, forcePowers(key), symbolic, solved.file.figure),
    }));
}

/** A formula as a sum of numbers times products of symbols. */
function productsOf(formula: Formula): { product: Formula; share: number }[] {
  const plain = inDecimals(formula);
  const divisor = plain.denominator.reduce(
    (all, { poly, power }) => all.mul(Formula.fromPoly(poly).pow(power)),
    Formula.ONE,
  );
  return monomialsOf(plain.isZero ? 0n : plain.numerator).map(({ coefficient, powers }) => ({
    product: Formula.fromPoly(fromMonomials([{ coefficient: 1n, powers }])).div(divisor),
    share: toNumber(plain.scale.mul(rational(coefficient))),
  }));
}

/** A product of symbols, fit to follow a number. */
function factorOf(product: Formula, powers: UnitPowers, { writer }: SymbolicSolution, figure: FigureOptions): Span[] {
  if (product.asNumber) return [];
  const spans = spansOf(formulaSpans(writer.withUnits(writer.formula(product), powers), figure));
  return spans[0]?.text === '1' ? spans.slice(1) : spans;
}
