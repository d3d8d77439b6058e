import { Curve } from '../algebra/arithmetic.js';
import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import type { Side } from '../model/beam.js';
import type { BeamWorking } from './beam-working.js';
import { Variable } from './cuts/variable.js';
import type { Expression } from './expression.js';
import {
  call,
  juxtapose,
  minus,
  number,
  over,
  plus,
  power,
  type Signed,
  sum,
  symbol,
  times,
  withSign,
} from './expression.js';
import { type Force, reactionsOf, termOf } from './forces.js';
import { rebased } from './formulas.js';
import { concentratedLoadsOf } from './loads/index.js';
import type { Intensity, LineLoad } from './resultants.js';
import type { InternalForce } from './working.js';

/** With more terms than this on either side, a section starts from the internal forces already found. */
const MOST_TERMS = 10;

/** What acts on the beam between the characteristic points `first` and `last`, which are equal for a force. */
interface Item {
  readonly first: number;
  readonly last: number;
  readonly forces: readonly Force[];
  readonly load?: LineLoad;
}

/** The part of a distributed load between `start` and the section, in powers of the distance from `start`. */
interface CutLoad extends Omit<Intensity, 'from' | 'to'> {
  readonly start: Rational;
}

/** The piece of beam to one side of a section. */
export interface FreeBody {
  readonly side: Side;
  readonly forces: readonly Force[];
  readonly loads: readonly CutLoad[];
  /** The position of the section. */
  readonly variable: Variable;
  /** Set where the piece ends at this characteristic point, and not at the end of the beam. */
  readonly cutAt?: Rational;
}

/** Writes N, V and M at a section as sums over the forces on one side of it. */
export class SectionSums {
  private readonly items: readonly Item[];

  constructor(
    private readonly working: BeamWorking,
    lineLoads: readonly LineLoad[],
  ) {
    const forces = [...reactionsOf(working), ...concentratedLoadsOf(working)].filter(({ value }) => !value.isZero);
    const items = [
      ...forces.map((force) => ({
        first: working.indexAt(force.at),
        last: working.indexAt(force.at),
        forces: [force],
      })),
      ...lineLoads.map((load) => ({
        first: working.indexAt(load.from),
        last: working.indexAt(load.to),
        forces: load.resultants,
        load,
      })),
    ];
    this.items = items.sort((a, b) => a.first - b.first);
  }

  /** Takes the side with fewer forces, or the side of the origin if they have equally many. An interval's own coordinate settles the side. */
  freeBody(solved: number, variable: Variable = new Variable(this.working)): FreeBody {
    const interval = this.working.reachOf(solved);
    const { coordinate, isOwn } = variable;
    const near = coordinate.side;
    const far = near === 'left' ? 'right' : 'left';
    const on = {
      left: this.items.filter(({ first }) => first <= interval),
      right: this.items.filter(({ last }) => last > interval).sort((a, b) => b.last - a.last),
    };
    const count = (side: Side): number => on[side].reduce((terms, { forces }) => terms + forces.length, 0);
    const side = !isOwn && count(far) < count(near) ? far : near;
    const isFirst = interval === (near === 'left' ? 0 : this.working.reaches.length - 1);
    if (count(side) > MOST_TERMS && !isFirst) return { ...this.carriedOver(interval, near), variable };

    const isCut = ({ first, last }: Item): boolean => first <= interval && interval < last;
    return {
      side,
      variable,
      forces: on[side].filter((item) => !isCut(item)).flatMap(({ forces }) => forces),
      loads: on[side].filter(isCut).map(({ load }) => this.cutLoad(load!, side)),
    };
  }

  /** In the convention's sign. */
  terms(field: InternalForce, { side, forces, loads, variable }: FreeBody): Signed[] {
    const { working } = this;
    const facing = side === 'left' ? 1 : -1;
    const upward = field === 'M' ? 1 : facing * working.signOf('V');
    const fromForces = forces.flatMap((force): Signed[] => {
      if (force.value.isZero) return [];
      if (force.component !== 'Fy') {
        return field === (force.component === 'Fx' ? 'N' : 'M') ? [termOf(working, force, -facing)] : [];
      }
      if (field === 'N') return [];
      const { sign, size } = termOf(working, force, upward);
      return [{ sign, size: field === 'M' ? juxtapose(size, variable.leverArm(force, side)) : size }];
    });
    const fromLoads = loads
      .filter(({ isAxial }) => !!isAxial === (field === 'N'))
      .flatMap((load) => this.integrated(load, side, field === 'M' ? 2 : 1, variable));
    return [...fromForces, ...fromLoads.map((term) => withSign(field === 'N' ? -facing : -upward, term))];
  }

  /** A load's resultant (once) or its moment about the section (twice): c·uᵏ gives c·uᵏ⁺¹/(k + 1), and so on. */
  private integrated({ start, intensity, curve }: CutLoad, side: Side, repeats: 1 | 2, variable: Variable): Signed[] {
    if (curve) return [plus(this.integralOf(curve.name, start, side, repeats, variable))];
    return intensity.flatMap((coefficient: Formula, degree) => {
      if (coefficient.isZero) return [];
      const { sign, size } = this.working.write.signed(coefficient, 'given');
      const divisor = repeats === 1 ? degree + 1 : (degree + 1) * (degree + 2);
      const length = power(variable.leverArm(start, side), degree + repeats);
      const isFraction = size.kind === 'quotient' && divisor > 1;
      const term = isFraction
        ? times(size, over(length, number(divisor)))
        : over(juxtapose(size, length), number(divisor));
      return [{ sign, size: term }];
    });
  }

  private integralOf(name: Expression, start: Rational, side: Side, repeats: 1 | 2, variable: Variable): Expression {
    const { working } = this;
    const dummy = symbol(working.freeLetter('s', 'u'));
    const { x } = variable;
    const isBehind = side === variable.coordinate.side;
    const [from, to] = isBehind ? [variable.place(start), x] : [x, variable.place(start)];
    const arm = sum(isBehind ? [plus(x), minus(dummy)] : [plus(dummy), minus(x)]);
    // The intensity was given in the x of the whole beam.
    const intensity = call(name, variable.inWholeBeam(dummy));
    return { kind: 'integral', from, to, variable: dummy, integrand: juxtapose(power(arm, repeats - 1), intensity) };
  }

  private cutLoad({ from, to, ...load }: Intensity, side: Side): CutLoad {
    if (side === 'left') return { ...load, start: from };
    return { ...load, start: to, intensity: rebased(load.intensity, this.working.span(from, to), -1) };
  }

  private carriedOver(interval: number, side: Side): Omit<FreeBody, 'variable'> {
    const { results, reaches } = this.working;
    const portion = reaches[interval]!;
    const [at, inside] = side === 'left' ? [portion.from, 'right' as const] : [portion.to, 'left' as const];
    const [N, V, M] = (['N', 'V', 'M'] as const).map((field) => results.valueAt(field, at, inside)) as [
      Formula,
      Formula,
      Formula,
    ];
    const [Fx, Fy, Mz] = side === 'left' ? [N.neg(), V, M.neg()] : [N, V.neg(), M];
    const forces: Force[] = [
      { component: 'Mz', at, value: Mz },
      { component: 'Fy', at, value: Fy },
      { component: 'Fx', at, value: Fx },
    ];
    const loads = this.items.flatMap(({ first, last, load }): Intensity[] =>
      load && first <= interval && interval < last
        ? [{ ...load, ...portion, intensity: rebased(load.intensity, this.working.span(load.from, portion.from), 1) }]
        : [],
    );
    // The polynomials across the beam are written as one.
    const isPlain = ({ isAxial, curve }: Intensity): boolean => !isAxial && !curve;
    const intensity = loads
      .filter(isPlain)
      .reduce((total, load) => total.plus(new Curve(load.intensity)), new Curve([]))
      .coefficients();
    const all = [{ ...portion, intensity }, ...loads.filter((load) => !isPlain(load))];
    return { side, forces, loads: all.map((load) => this.cutLoad(load, side)), cutAt: at };
  }
}
