import { constantFormula, type Formula } from '../../math/formula.js';
import { fromNumber } from '../../math/rational.js';
import type { Ordinate } from '../../model/solution.js';
import { type Block, equations, listed, paragraph, type Row, type Step, type Text, text } from '../document.js';
import { call, type Expression, equation, number, power, sum, times } from '../expression.js';
import { type FormulaPolynomial, valueAtPoint } from '../formula-polynomial.js';
import type { Working } from '../working.js';

export function extremaStep(working: Working): Step {
  const [V, M] = [working.fieldSymbol('V'), working.fieldSymbol('M')];
  const zeros = working.inOrder(working.solution.keyPoints('V').zeros).flatMap((zero) => extremum(working, zero));
  const jumps = jumpBlocks(working);
  const rule = text`${M} has a local extreme where ${V} changes sign.`;
  const none = jumps.length === 0 ? text`Here ${V} does not change sign inside the beam.` : '';
  return {
    title: 'Zero shear and extreme moments',
    blocks: [paragraph(rule, proviso(working), zeros.length === 0 ? none : ''), ...zeros, ...jumps],
  };
}

export function contraflexureStep(working: Working): Step {
  const M = working.fieldSymbol('M');
  const zeros = working.inOrder(working.solution.keyPoints('M').zeros);
  const none = working.results.isProportional ? 'There is none here.' : 'For those values there is none.';
  const rule = text`At a point of contraflexure ${M} passes through zero and changes sign, and the curvature reverses.`;
  return {
    title: 'Points of contraflexure',
    blocks: [
      paragraph(rule, zeros.length === 0 ? none : ''),
      ...zeros.flatMap((zero) => rootBlocks(working, 'M', zero, [])),
    ],
  };
}

/** Which interval holds a zero may depend on the ratio of the loads, so the reader is told for which ratio. */
function proviso(working: Working): Text | string {
  if (working.results.isProportional) return '';
  const values = [...working.solved.file.symbolValues].map(([name, value]) =>
    equation({ kind: 'symbol', name }, working.decimals.formula(constantFormula(value), 'given')),
  );
  const { force, length } = working.solution.beam.units;
  return text`Where that happens can depend on the ratio of the loads. The changes of sign given from here on are those for ${listed(values)}, in ${force} and ${length}, as are the diagrams.`;
}

function extremum(working: Working, zero: Ordinate): Block[] {
  const { write } = working;
  const place = working.placeOfZero('V', zero);
  const node = working.nodeAt(zero.at);
  if (!place) return rootBlocks(working, 'V', zero, []);
  if (node) {
    const value = write.measure(working.valueAt('M', node, 'right'), 'moment');
    return rootBlocks(working, 'V', zero, [{ equations: [equation(working.valueSymbol('M', node, 'right'), value)] }]);
  }
  const polynomial = working.fieldInX('M', zero.interval);
  const at = write.formula(place);
  const value = write.measure(valueAtPoint(polynomial, place), 'moment');
  const isPeak = working.solution.intervals[zero.interval]!.load.at(working.offsetOf(zero)).compare(0);
  const row = {
    equations: [equation(call(working.fieldSymbol('M'), at), substituted(working, polynomial, zero, at), value)],
    remark: isPeak === 0 ? undefined : [isPeak > 0 ? '(maximum)' : '(minimum)'],
  };
  return rootBlocks(working, 'V', zero, [row]);
}

function substituted(working: Working, polynomial: FormulaPolynomial, zero: Ordinate, at: Expression): Expression {
  const precision = working.precisionOver(polynomial, working.solution.intervals[zero.interval]!);
  return sum(
    polynomial.flatMap((coefficient: Formula, exponent) => {
      if (coefficient.length === 0) return [];
      const { sign, size } = working.write.signed(coefficient, precision);
      return [{ sign, size: exponent === 0 ? size : times(size, power(at, exponent)) }];
    }),
  );
}

/** The equation of a zero and its root, followed by `more` rows. */
function rootBlocks(working: Working, field: 'V' | 'M', zero: Ordinate, more: readonly Row[]): Block[] {
  const name = working.fieldSymbol(field);
  const place = working.placeOfZero(field, zero);
  const node = working.nodeAt(zero.at);
  if (node && place) {
    const isHinge = field === 'M' && working.solution.beam.hinges.some((hinge) => hinge.equals(node));
    const where = equation(working.x, working.write.measure(place, 'length', 'given'));
    const words = text`${name} passes through zero at ${isHinge ? 'the hinge ' : ''}${working.point(node)}, where ${where}`;
    return more.length > 0 ? [paragraph(text`${words}:`), equations(more)] : [paragraph(text`${words}.`)];
  }

  const stretch = working.solution.intervals[zero.interval]!;
  const near = working.offsetOf(zero).add(stretch.from);
  const condition: Row = {
    label: [equation(name, number(0))],
    equations: [equation(working.polynomialOver(working.fieldInX(field, zero.interval), stretch), number(0))],
    stretch: { from: near, to: near },
  };
  const interval = paragraph(text`In the interval ${working.nameOf(stretch)}:`);
  if (place) {
    const root = {
      equations: [equation(working.x, working.write.measure(place, 'length'))],
      stretch: condition.stretch,
    };
    return [interval, equations([condition, root, ...more])];
  }
  return [interval, equations([condition]), paragraph(sampled(working, field, zero))];
}

function sampled(working: Working, field: 'V' | 'M', zero: Ordinate): Text {
  const { from, M } = working.solution.intervals[zero.interval]!;
  const offset = working.offsetOf(zero);
  const x = constantFormula(fromNumber(working.sample(working.coordinate(from.add(offset)))));
  const place = equation(working.x, working.decimals.measure(x, 'length'));
  const moment = equation(working.fieldSymbol('M'), working.decimals.measure(constantFormula(M.at(offset)), 'moment'));
  return text`The root moves with the ratio of the loads. For the values given it is at ${place}${field === 'V' ? text`, where ${moment}` : ''}.`;
}

function jumpBlocks(working: Working): Block[] {
  const { ends } = working.solution.keyPoints('V');
  const places = working.inOrder(
    working.solution.intervals
      .slice(1)
      .filter((_, index) => ends[index]!.end.value.approx * ends[index + 1]!.start.value.approx < 0),
  );
  if (places.length === 0) return [];
  const rows = places.map(({ from: at }): Row => {
    const sides = working.jumpsAt('M', at) ? working.inOrder(['left', 'right'] as const) : (['right'] as const);
    const value = (side: 'left' | 'right'): Expression =>
      working.write.measure(working.valueAt('M', at, side), 'moment');
    return {
      label: [working.point(at)],
      equations: sides.map((side) => equation(working.valueSymbol('M', at, side), value(side))),
    };
  });
  const names = listed(places.map(({ from }) => working.point(from)));
  return [paragraph(text`${working.fieldSymbol('V')} jumps across zero at ${names}:`), equations(rows)];
}
