import type { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import type { Ordinate } from '../../model/solution.js';
import type { BeamWorking } from '../beam-working.js';
import { Variable } from '../cuts/variable.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import { type Expression, equation, minus, number, over, plus, power, sum, times, withSign } from '../expression.js';
import type { Precision } from '../formula-writer.js';
import { type FormulaPolynomial, isConstant, signedFormula } from '../formulas.js';

type Field = 'V' | 'M';

/** What is to be worked out at a root that has the value `place`. */
export type FollowUp = (zero: Ordinate, place: Formula) => Row[];

/** The places where a field passes through zero, in the order of x. The roots in one interval share their equation. */
export function rootBlocks(working: BeamWorking, field: Field, followUp: FollowUp = () => []): Block[] {
  const isAtNode = (zero: Ordinate): boolean => Boolean(working.nodeAt(zero.at) && working.placeOfZero(field, zero));
  const groups: Ordinate[][] = [];
  for (const zero of working.inOrder(working.solution.keyPoints(field).zeros)) {
    const [last] = groups.at(-1) ?? [];
    if (last && working.reachOf(last.interval) === working.reachOf(zero.interval) && !isAtNode(last) && !isAtNode(zero))
      groups.at(-1)!.push(zero);
    else groups.push([zero]);
  }
  return groups.flatMap((zeros) =>
    isAtNode(zeros[0]!) ? atNode(working, field, zeros[0]!, followUp) : inInterval(working, field, zeros, followUp),
  );
}

function atNode(working: BeamWorking, field: Field, zero: Ordinate, followUp: FollowUp): Block[] {
  const node = working.nodeAt(zero.at)!;
  const place = working.coordinate(node);
  const isHinge = field === 'M' && working.releaseAt(node) === 'hinge';
  const where = equation(working.x, working.write.measure(place, 'length', 'given'));
  const rows = followUp(zero, place);
  const words = messages().zeros.atPoint(
    working.fieldSymbol(field),
    working.point(node),
    isHinge,
    where,
    rows.length > 0,
  );
  return [paragraph(words), ...(rows.length > 0 ? [equations(rows)] : [])];
}

function inInterval(working: BeamWorking, field: Field, zeros: readonly Ordinate[], followUp: FollowUp): Block[] {
  const say = messages().zeros;
  const { interval } = zeros[0]!;
  const portion = working.reaches[working.reachOf(interval)]!;
  const isCurved = working.isCurved(field, portion);
  const variable = Variable.of(working, interval);
  const polynomial = variable.field(field, interval);
  const precision = variable.precisionOver(polynomial, portion);
  const isZero = equation(working.fieldSymbol(field), number(0));
  const condition: Row = { label: [isZero], equations: [equation(variable.written(polynomial, portion), number(0))] };
  const roots = zeros.flatMap((zero): Row[] => {
    const place = working.placeOfZero(field, zero);
    if (!place) return [];
    const own = variable.valueFor(place);
    const steps = isCurved ? [] : byFormula(working, polynomial, working.sample(own), precision);
    // The diagrams give the place in the x of the whole beam.
    const whole = own.equals(place) ? [] : [equation(working.x, working.write.measure(place, 'length'))];
    return [
      { equations: [equation(variable.x, ...steps, working.write.measure(own, 'length')), ...whole] },
      ...followUp(zero, place),
    ];
  });
  const name = working.nameOf(portion);
  const unsolved = zeros.every((zero) => working.placeOfZero(field, zero)) ? [] : [paragraph(say.noShortSolution)];
  if (isCurved) {
    const isSolved = roots.length > 0;
    return [paragraph(say.numerically(name, isZero, isSolved)), ...(isSolved ? [equations(roots)] : []), ...unsolved];
  }
  return [
    paragraph(polynomial.length > 2 ? say.rootsInside(name, zeros.length) : say.inInterval(name)),
    equations([condition, ...roots]),
    ...unsolved,
  ];
}

/** The usual formula for `root`, if the equation is linear or quadratic and has no symbols. */
export function byFormula(
  working: BeamWorking,
  polynomial: FormulaPolynomial,
  root: number,
  precision: Precision,
): Expression[] {
  const isPlain = polynomial.every(isConstant);
  if (!isPlain || polynomial.length > 3 || working.options.values !== 'decimal') return [];
  const normalised = polynomial.map((term) => signedFormula(working.sample(polynomial.at(-1)!), term));
  const [c, b, a] = normalised.map((term) => working.write.signed(term, precision));
  if (!a) return [over(c!.size, b!.size)];
  if (normalised[0]!.isZero) return [over(b!.size, a.size)];
  if (normalised[1]!.isZero) return [{ kind: 'root', radicand: over(c!.size, a.size) }];

  const radicand = sum([plus(power(b!.size, 2)), withSign(c!.sign, minus(times(number(4), a.size, c!.size)))]);
  const branch = 2 * working.sample(normalised[2]!) * root + working.sample(normalised[1]!);
  const top = sum([withSign(-1, b!), withSign(branch, plus({ kind: 'root', radicand }))]);
  return [over(top, times(number(2), a.size))];
}

/** A polynomial with `at` in place of x. */
export function substituted(
  working: BeamWorking,
  polynomial: FormulaPolynomial,
  precision: Precision,
  at: Expression,
): Expression {
  return sum(
    polynomial.flatMap((coefficient: Formula, exponent) => {
      if (coefficient.isZero) return [];
      const { sign, size } = working.write.signed(coefficient, precision);
      return [{ sign, size: exponent === 0 ? size : times(size, power(at, exponent)) }];
    }),
  );
}
