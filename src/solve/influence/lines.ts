import type { Arithmetic, PolynomialOver, Scalar } from '../../math/arithmetic.js';
import { FactoredSystem } from '../../math/elimination.js';
import { isZero, rational } from '../../math/rational.js';
import type { Beam, Effect, Load, Side } from '../../model/beam.js';
import { HOLDS } from '../../model/beam.js';
import { nodesOf } from '../nodes.js';
import type { Response } from '../response.js';
import { intervalsOf, responseOf } from '../response.js';

/** A function along the beam. Each polynomial is in powers of x − `from`, and holds up to the next. */
export type Piecewise<T> = readonly { readonly from: T; readonly polynomial: PolynomialOver<T> }[];

/**
 * The influence lines of one beam, in numbers or in formulas. By reciprocity, the line of a reaction is the shape that
 * the beam takes when that support is moved, and the line of a displacement is its shape under a unit load there. V and
 * M follow from the reactions by statics. All these loadings share one factorisation.
 */
export class InfluenceLines<T extends Scalar<T>> {
  /** The beam with nothing on it, and with no support that moves. */
  private readonly bare: Beam<T>;
  private readonly reactions = new Map<string, Piecewise<T>>();
  private system: FactoredSystem<T> | undefined;

  constructor(
    { section: _, moving: __, ...beam }: Beam<T>,
    private readonly arithmetic: Arithmetic<T>,
  ) {
    const supports = beam.supports.map(({ settlement: _sunk, rotation: _turned, ...support }) => support);
    this.bare = { ...beam, supports, loads: [], influence: [] };
  }

  /** The line as the deflection of a beam that has the section among its points. */
  of(effect: Effect<T>): { beam: Beam<T>; response: Response<T> } {
    const { arithmetic } = this;
    const beam = { ...this.bare, influence: [effect] };
    const nodes = nodesOf(beam, arithmetic);
    const none = arithmetic.polynomial();
    const line = this.lineOf(effect);
    const fields = nodes
      .slice(0, -1)
      .map(({ at }) => ({ N: none, V: none, M: none, slope: none, deflection: line(at) }));
    return { beam, response: { nodes, intervals: intervalsOf(beam, nodes, fields, arithmetic), reactions: [] } };
  }

  /** `index` counts the supports in the order of the file. */
  reaction(index: number, what: 'Fy' | 'Mz'): Piecewise<T> {
    const key = `${what} ${index}`;
    if (!this.reactions.has(key)) this.reactions.set(key, this.findReaction(index, what));
    return this.reactions.get(key)!;
  }

  /** Gives the polynomial that starts at a place. */
  private lineOf({ what, at, side }: Effect<T>): (from: T) => PolynomialOver<T> {
    const { sample } = this.arithmetic;
    if (what === 'V' || what === 'M') return (from) => this.byStatics({ what, at, side }, from);
    const support = this.bare.supports.findIndex((one) => sample(one.at).equals(sample(at)));
    const line = what === 'Fy' || what === 'Mz' ? this.reaction(support, what) : this.displacement(what, at, side);
    return (from) => this.startingAt(line, from);
  }

  /** The sum of what acts to the left of the section. */
  private byStatics({ what, at, side }: Effect<T>, from: T): PolynomialOver<T> {
    const { one, sample, polynomial } = this.arithmetic;
    const isAfter = side ? side === 'right' : isZero(sample(at));
    const ofLoad = what === 'V' ? polynomial(one.neg()) : polynomial(from.sub(at), one);
    return this.bare.supports.reduce(
      (total, support, index) => {
        if (sample(support.at).compare(sample(at)) >= (isAfter ? 1 : 0)) return total;
        const force = this.startingAt(this.reaction(index, 'Fy'), from);
        if (what === 'V') return total.plus(force);
        return total.plus(force.times(at.sub(support.at))).minus(this.startingAt(this.reaction(index, 'Mz'), from));
      },
      sample(from).lt(sample(at)) ? ofLoad : polynomial(),
    );
  }

  private findReaction(index: number, what: 'Fy' | 'Mz'): Piecewise<T> {
    const { zero, one, polynomial } = this.arithmetic;
    const support = this.bare.supports[index]!;
    const spring = what === 'Fy' ? support.ky : support.kr;
    if (spring) return scaled(this.displacement(what === 'Fy' ? 'deflection' : 'slope', support.at), spring.neg());
    if (!HOLDS[support.type][what === 'Fy' ? 'y' : 'rotation']) return [{ from: zero, polynomial: polynomial() }];
    const moved = { ...support, ...(what === 'Fy' ? { settlement: one.neg() } : { rotation: one }) };
    return this.shapeOf({ ...this.bare, supports: this.bare.supports.with(index, moved) });
  }

  private displacement(what: 'slope' | 'deflection', at: T, side?: Side): Piecewise<T> {
    const { one, of } = this.arithmetic;
    const load: Load<T> =
      what === 'slope'
        ? { type: 'moment', at, side, value: one, direction: 'cw' }
        : { type: 'point', at, side, value: one, angle: of(rational(90)) };
    return this.shapeOf({ ...this.bare, loads: [load] });
  }

  private shapeOf(beam: Beam<T>): Piecewise<T> {
    const { intervals } = responseOf(beam, true, this.arithmetic, (equations) => {
      // The loading changes only the constants.
      this.system ??= new FactoredSystem(
        equations.map(({ terms }) => terms),
        equations.length,
        this.arithmetic,
      );
      return this.system.solve(equations.map(({ constant }) => constant)).values;
    });
    return intervals.map(({ from, deflection }) => ({ from, polynomial: deflection }));
  }

  private startingAt(line: Piecewise<T>, from: T): PolynomialOver<T> {
    const { sample } = this.arithmetic;
    const piece = line.findLast((one) => sample(one.from).lte(sample(from)))!;
    return piece.polynomial.shifted(from.sub(piece.from));
  }
}

function scaled<T>(line: Piecewise<T>, factor: T): Piecewise<T> {
  return line.map(({ from, polynomial }) => ({ from, polynomial: polynomial.times(factor) }));
}
