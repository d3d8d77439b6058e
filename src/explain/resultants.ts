import { Formula } from '../algebra/formula.js';
import { fromNumber, type Rational, rational } from '../math/rational.js';
import { NOISE } from '../model/value-at.js';
import type { BeamWorking, Portion } from './beam-working.js';
import { portionsBetween } from './beam-working.js';
import { call, type Expression, juxtapose, minus, number, over, plus, power, sum, times } from './expression.js';
import type { Force } from './forces.js';
import { type FormulaPolynomial, rebased, signedFormula, valueAtPoint } from './formulas.js';
import type { Piece } from './pieces.js';
import { integralOver, tidied } from './pieces.js';

/** One simple shape of a distributed load, whose centroid the geometry alone fixes. */
export interface Resultant extends Force, Portion {
  readonly shape: 'rectangle' | 'triangle' | 'parabola' | 'curve';
  /** For a load that is no polynomial: the integral that gives its moment about its end with the smaller x. */
  readonly firstMoment?: Expression;
  /** How its downward size is worked out. */
  readonly area: Expression;
}

export interface Intensity extends Portion {
  /** Downward, as a polynomial in the distance from `from`. */
  readonly intensity: FormulaPolynomial;
  /** Set where it acts to the right instead. */
  readonly isAxial?: boolean;
  /** Set in place of `intensity` for a load that is no polynomial. Its `parts` are in x. */
  readonly curve?: { readonly name: Expression; readonly expression: Expression; readonly parts: readonly Piece[] };
}

export interface LineLoad extends Intensity {
  readonly resultants: readonly Resultant[];
}

/** Splits a load at `cuts`, which run from left to right, and then into simple shapes. */
export function withResultants(working: BeamWorking, load: Intensity, cuts: readonly Rational[]): LineLoad {
  const ends = [load.from, ...cuts.filter((cut) => cut.gt(load.from) && cut.lt(load.to)), load.to];
  const resultants = portionsBetween(ends).flatMap((portion) =>
    load.curve
      ? byIntegration(working, load, portion)
      : shapesOf(working, rebased(load.intensity, working.span(load.from, portion.from), 1), portion),
  );
  if (!load.isAxial) return { ...load, resultants };
  const forces = resultants.filter(({ component }) => component === 'Fy');
  return { ...load, resultants: forces.map((one) => ({ ...one, component: 'Fx', value: one.value.neg() })) };
}

/** A load that changes sign may have no centroid within it. It is then a force at its start, and a couple. */
function byIntegration(working: BeamWorking, { curve }: Intensity, portion: Portion): Resultant[] {
  const [low, high] = working.endsOf(portion);
  const whole = { ...portion, polynomial: [], parts: curve!.parts };
  const integral = (weight: FormulaPolynomial, factor: Expression): { value: Formula; written: Expression } => ({
    value: integralOver(working, portion, whole, { ...portion, polynomial: weight }),
    written: working.integral(portion, juxtapose(factor, call(curve!.name, working.x))),
  });
  const force = integral([Formula.ONE], number(1));
  const moment = integral([working.coordinate(low).neg(), Formula.ONE], working.leverArm(low, working.options.origin));
  const length = working.sample(working.span(portion.from, portion.to));
  const share = working.sample(moment.value) / working.sample(force.value) / length;
  const base = {
    ...portion,
    shape: 'curve',
    component: 'Fy',
    area: force.written,
    side: low === portion.from ? 'right' : 'left',
  } as const;
  if (share > 0 && share < 1) {
    const offset = tidied(working, moment.value.div(force.value));
    const at = low.add(high.sub(low).mul(fromNumber(share)));
    const position = working.position(low).add(signedFormula(working.direction, offset));
    return [{ ...base, at, position, value: force.value.neg(), firstMoment: moment.written }];
  }
  const hasForce = Math.abs(share) < 1 / NOISE;
  const couple = signedFormula(-working.direction, moment.value);
  return [
    { ...base, at: low, value: hasForce ? force.value.neg() : Formula.ZERO },
    { ...base, component: 'Mz', at: low, value: couple, area: moment.written },
  ];
}

/** An intensity that rises as the `degree`th power of the distance from one end, to `height` at the other. */
interface Shape {
  readonly degree: number;
  readonly height: Formula;
  readonly peak: 'from' | 'to';
  /** The factors of its height, where they are worth showing. */
  readonly written?: Expression;
}

function shapesOf(working: BeamWorking, intensity: FormulaPolynomial, portion: Portion): Resultant[] {
  const length = working.span(portion.from, portion.to);
  const byPower = (coefficient: Formula, degree: number): Shape => ({
    degree,
    height: valueAtPoint([...Array<Formula>(degree).fill(Formula.ZERO), coefficient], length),
    peak: 'to',
    written:
      degree === 0
        ? undefined
        : times(working.write.formula(coefficient, 'given'), power(working.distance(portion.from, portion.to), degree)),
  });
  const shapes =
    intensity.length === 2
      ? trapezoid(working, intensity[0]!, valueAtPoint(intensity, length))
      : intensity.map(byPower);
  return shapes.filter(({ height }) => !height.isZero).map((shape) => resultantOf(working, shape, portion));
}

/** A rectangle and a triangle; or two triangles, where the load starts or ends at zero or changes sign. */
function trapezoid(working: BeamWorking, start: Formula, end: Formula): Shape[] {
  const [first, last] = [working.sample(start), working.sample(end)];
  if (first * last <= 0) {
    return [
      { degree: 1, height: start, peak: 'from' },
      { degree: 1, height: end, peak: 'to' },
    ];
  }
  const [low, high, peak] =
    Math.abs(first) < Math.abs(last) ? [start, end, 'to' as const] : [end, start, 'from' as const];
  const written = sum([plus(working.write.formula(high, 'given')), minus(working.write.formula(low, 'given'))]);
  return [
    { degree: 0, height: low, peak },
    { degree: 1, height: high.sub(low), peak, written },
  ];
}

function resultantOf(working: BeamWorking, { degree, height, peak, written }: Shape, { from, to }: Portion): Resultant {
  const fromPeak = to.sub(from).div(degree + 2);
  const size = height.mul(working.span(from, to)).times(rational(1, degree + 1));
  const share = degree === 0 ? [] : [over(number(1), number(degree + 1))];
  return {
    component: 'Fy',
    at: peak === 'to' ? to.sub(fromPeak) : from.add(fromPeak),
    position: working
      .position(peak === 'to' ? to : from)
      .add(working.span(from, to).times(rational(peak === 'to' ? -1 : 1, degree + 2))),
    value: size.neg(),
    from,
    to,
    shape: (['rectangle', 'triangle', 'parabola'] as const)[degree] ?? 'curve',
    area: times(...share, written ?? working.write.formula(height, 'given'), working.distance(from, to)),
  };
}
