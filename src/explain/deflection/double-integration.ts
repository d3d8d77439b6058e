import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Side } from '../../model/beam.js';
import type { BeamWorking } from '../beam-working.js';
import { type Block, equations, paragraph, type Row } from '../document.js';
import type { Signed } from '../expression.js';
import { call, type Expression, equation, juxtapose, minus, plus, power, sum, symbol } from '../expression.js';
import type { Precision } from '../formula-writer.js';
import type { FormulaPolynomial } from '../formulas.js';
import { valueAtPoint } from '../formulas.js';
import { tidied } from '../pieces.js';
import type { BendingSegment, Constant, ElasticCurve, Integration, Order } from './elastic-curve.js';
import { differentiated } from './elastic-curve.js';

/** Each stretch has its own equation, and its own two constants. */
export function doubleIntegration(curve: ElasticCurve): Integration {
  const say = messages().deflection;
  const { working, stretches } = curve;
  const all = stretches.map((stretch, index) => new Integrals(curve, stretch, index));
  const termsAt = (order: 0 | 1, at: Rational, side: Side): Signed[] =>
    all[stretches.indexOf(curve.stretchAt(at, side))]!.termsAt(order, at, side);
  const blocks = all.flatMap(({ stretch, rows }): Block[] => [
    ...(all.length > 1 ? [paragraph(say.stretch(working.nameOf(stretch), working.range(stretch)))] : []),
    equations(rows),
  ]);
  return {
    blocks: [paragraph(say.integrate, all.length > 1 ? say.ownConstants : ''), ...blocks],
    constants: all.flatMap(({ constants }) => constants),
    joints: stretches.slice(1).map((stretch) => working.endsOf(stretch)[0]),
    termsAt,
    termsAround: (order, at) => [termsAt(order, at, curve.sides[0]!), termsAt(order, at, curve.sides[1]!)],
    curve: all.map((one) => one.solved()),
  };
}

/** The equations of one stretch. */
class Integrals {
  readonly constants: readonly [Constant, Constant];
  private readonly working: BeamWorking;
  private readonly precision: Precision;

  constructor(
    private readonly curve: ElasticCurve,
    readonly stretch: BendingSegment,
    index: number,
  ) {
    this.working = curve.working;
    const precision = curve.precisionOver(stretch);
    const [offset = Formula.ZERO, slope = Formula.ZERO] = stretch.isCurved ? this.tangentAtStart() : stretch.deflection;
    this.precision = precision;
    this.constants = [
      { name: curve.constantName(2 * index), order: 1, value: slope, precision },
      { name: curve.constantName(2 * index + 1), order: 0, value: offset, precision },
    ];
  }

  get rows(): Row[] {
    const { curve, working, stretch } = this;
    const [first, second] = this.constants.map(({ name }) => name) as [Expression, Expression];
    const cause = sum(curvatureTerms(curve, stretch, call(working.fieldSymbol('M'), working.x)));
    return [
      equation(curve.inX(2), cause, ...(stretch.isCurved ? [] : [sum(this.terms(2))])),
      equation(curve.inX(1), sum([...this.terms(1), plus(first)])),
      equation(curve.inX(0), sum([...this.terms(0), plus(juxtapose(first, working.x)), plus(second)])),
    ].map((one) => ({ equations: [one] }));
  }

  termsAt(order: 0 | 1, at: Rational, side: Side): Signed[] {
    const { curve, working, constants } = this;
    const weights = order === 0 ? [working.coordinate(at), Formula.ONE] : [Formula.ONE, Formula.ZERO];
    const line = Formula.sum(constants.map(({ value }, index) => value.mul(weights[index]!)));
    const rest = this.stretch.isCurved
      ? tidied(working, curve.valueAt(order, at, side).mul(curve.stiffness.value).sub(line))
      : valueAtPoint(this.withoutConstants(order), working.coordinate(at));
    return [
      ...working.write.terms(rest, this.precision),
      ...constants.flatMap(({ name }, index) => working.write.multiples(weights[index]!, name, 'given')),
    ];
  }

  solved(): Row {
    const { curve, working, stretch, precision } = this;
    const [slope, offset] = this.constants.map(({ value }) => value) as [Formula, Formula];
    const line = [...working.write.multiples(slope, working.x, precision), ...working.write.terms(offset, precision)];
    return { label: [working.range(stretch)], equations: [equation(curve.inX(0), sum([...this.terms(0), ...line]))] };
  }

  /** Without the constants. */
  private terms(order: Order): Signed[] {
    const { curve, working, stretch } = this;
    if (!stretch.isCurved) {
      return this.withoutConstants(order).flatMap((coefficient, exponent) =>
        exponent === 0
          ? working.write.terms(coefficient, this.precision)
          : working.write.multiples(coefficient, power(working.x, exponent), this.precision),
      );
    }
    const variable = symbol(working.freeLetter('s', 'u'));
    const curvature = curvatureTerms(curve, stretch, call(working.fieldSymbol('M'), variable));
    const integrand = juxtapose(power(sum([plus(working.x), minus(variable)]), 1 - order), sum(curvature));
    const from = working.place(working.endsOf(stretch)[0]);
    return curvature.length > 0 ? [plus({ kind: 'integral', from, to: working.x, variable, integrand })] : [];
  }

  private withoutConstants(order: Order): FormulaPolynomial {
    return differentiated(
      this.stretch.deflection.map((one, exponent) => (exponent < 2 ? Formula.ZERO : one)),
      order,
    );
  }

  /** Integrals that begin at the start of the stretch leave the tangent there to the constants. */
  private tangentAtStart(): FormulaPolynomial {
    const { curve, working } = this;
    const [start] = working.endsOf(this.stretch);
    const [deflection, slope] = ([0, 1] as const).map((order) =>
      curve.valueAt(order, start, curve.sides[1]!).mul(curve.stiffness.value),
    );
    return [tidied(working, deflection!.sub(slope!.mul(working.coordinate(start)))), slope!];
  }
}

/** What bends a stretch: its moment, in proportion to its flexibility, and a change of temperature. */
function curvatureTerms(
  { working, stiffness }: ElasticCurve,
  { ratio, thermal }: BendingSegment,
  moment: Expression,
): Signed[] {
  return [
    ...working.write.multiples(ratio, moment, 'exact'),
    ...(thermal.isZero ? [] : [stiffness.multiplied(working.write.signed(thermal, 'given'))]),
  ];
}
