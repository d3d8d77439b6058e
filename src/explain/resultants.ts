import { type Formula, multiplyFormulas, negateFormula, scaleFormula } from '../math/formula.js';
import { type Rational, rational } from '../math/rational.js';
import type { DistributedLoad } from '../model/beam.js';
import { type Expression, minus, number, over, plus, power, sum, times } from './expression.js';
import type { Force } from './forces.js';
import { type FormulaPolynomial, rebased, subtractFormulas, trimmed, valueAtPoint } from './formulas.js';
import type { Portion, Working } from './working.js';

/** One simple shape of a distributed load, whose centroid the geometry alone fixes. */
export interface Resultant extends Force, Portion {
  readonly shape: 'rectangle' | 'triangle' | 'parabola' | 'curve';
  /** How its downward size is worked out. */
  readonly area: Expression;
}

export interface LineLoad extends Portion {
  /** Downward, in the distance from `from`. */
  readonly intensity: FormulaPolynomial;
  readonly resultants: readonly Resultant[];
}

/** The distributed loads, with their resultants taken apart at `cuts`, which run from left to right. */
export function lineLoadsOf(working: Working, cuts: readonly Rational[]): LineLoad[] {
  return working.solution.beam.loads.flatMap((load, index) => {
    if (load.type !== 'distributed') return [];
    const { from, to } = load;
    const intensity = trimmed((working.results.beam.loads[index] as DistributedLoad<Formula>).coefficients);
    const ends = [from, ...cuts.filter((cut) => cut.gt(from) && cut.lt(to)), to];
    const resultants = ends.slice(1).flatMap((end, piece) => {
      const start = ends[piece]!;
      return shapesOf(working, rebased(intensity, working.results.distance(start.sub(from)), 1), {
        from: start,
        to: end,
      });
    });
    return intensity.length === 0 ? [] : [{ from, to, intensity, resultants }];
  });
}

/** An intensity that rises as the `degree`th power of the distance from one end, to `height` at the other. */
interface Shape {
  readonly degree: number;
  readonly height: Formula;
  readonly peak: 'from' | 'to';
  /** The factors of its height, where they are worth showing. */
  readonly written?: Expression;
}

function shapesOf(working: Working, intensity: FormulaPolynomial, portion: Portion): Resultant[] {
  const length = working.results.distance(portion.to.sub(portion.from));
  const byPower = (coefficient: Formula, degree: number): Shape => ({
    degree,
    height: valueAtPoint([...Array<Formula>(degree).fill([]), coefficient], length),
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
  return shapes.filter(({ height }) => height.length > 0).map((shape) => resultantOf(working, shape, portion));
}

/** A rectangle and a triangle; or two triangles, where the load starts or ends at zero or changes sign. */
function trapezoid(working: Working, start: Formula, end: Formula): Shape[] {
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
    { degree: 1, height: subtractFormulas(high, low), peak, written },
  ];
}

function resultantOf(working: Working, { degree, height, peak, written }: Shape, { from, to }: Portion): Resultant {
  const length = to.sub(from);
  const fromPeak = length.div(degree + 2);
  const size = scaleFormula(multiplyFormulas(height, working.results.distance(length)), rational(1, degree + 1));
  const share = degree === 0 ? [] : [over(number(1), number(degree + 1))];
  return {
    component: 'Fy',
    at: peak === 'to' ? to.sub(fromPeak) : from.add(fromPeak),
    value: negateFormula(size),
    from,
    to,
    shape: (['rectangle', 'triangle', 'parabola'] as const)[degree] ?? 'curve',
    area: times(...share, written ?? working.write.formula(height, 'given'), working.distance(from, to)),
  };
}
