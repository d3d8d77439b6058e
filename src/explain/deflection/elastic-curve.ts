import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { hingeAt } from '../../model/restraints.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Block, Row } from '../document.js';
import type { Signed } from '../expression.js';
import { call, derivative, type Expression, symbol } from '../expression.js';
import type { Precision } from '../formula-writer.js';
import type { FormulaPolynomial } from '../formulas.js';
import { areEqual, signedFormula } from '../formulas.js';
import { strainsIn } from '../loads/index.js';
import { ReferenceStiffness } from '../reference-stiffness.js';

/** 0 for the deflection, 1 for its derivative along x, and 2 for the curvature. */
export type Order = 0 | 1 | 2;

/** A portion that has one equation of bending. */
export interface BendingSegment extends Portion {
  /** The reference stiffness over its own. */
  readonly ratio: Formula;
  /** The curvature that a change of temperature gives it. */
  readonly thermal: Formula;
  /** Set where the moment is no polynomial. The polynomials below then mean nothing. */
  readonly isCurved: boolean;
  readonly moment: FormulaPolynomial;
  /** The deflection times the reference stiffness, in x. */
  readonly deflection: FormulaPolynomial;
}

/** The equation of bending, integrated in one of the ways. */
export interface Integration {
  readonly blocks: readonly Block[];
  readonly constants: readonly Constant[];
  /** The joints between stretches that need conditions of continuity. */
  readonly joints: readonly Rational[];
  /** The deflection or its derivative at a point, times the reference stiffness, with the constants by name. */
  termsAt(order: 0 | 1, at: Rational, side: Side): Signed[];
  /** The same on the two sides of a joint, in the order of x. Terms that both sides have may be left out. */
  termsAround(order: 0 | 1, at: Rational): readonly [Signed[], Signed[]];
  /** The deflection with the constants put in. */
  readonly curve: readonly Row[];
}

export interface Constant {
  readonly name: Expression;
  /** It is a slope or a deflection, times the reference stiffness. */
  readonly order: 0 | 1;
  readonly value: Formula;
  readonly precision: Precision;
}

/** The deflected axis as the steps see it: in x, and times the reference stiffness. */
export class ElasticCurve {
  readonly stiffness: ReferenceStiffness;
  /** In the order of x. */
  readonly stretches: readonly BendingSegment[];
  /** Whether the moments are short decimals, so that the fractions that come from integrating them are worth keeping. */
  private readonly isExact: boolean;

  constructor(readonly working: BeamWorking) {
    this.stiffness = new ReferenceStiffness(working);
    const strains = strainsIn(working);
    const stretches: BendingSegment[] = [];
    for (const { from, to, first } of working.reaches) {
      const heated = strains.filter((strain) => strain.from.lte(from) && to.lte(strain.to));
      const deflection = working.results.coefficients('deflection', first).map((one) => one.mul(this.stiffness.value));
      const next: BendingSegment = {
        from,
        to,
        ratio: this.stiffness.ratioOver({ from, to }),
        thermal: Formula.sum(heated.map(({ curvature }) => curvature)),
        isCurved: working.isCurved('M', { from, to }),
        moment: working.fieldInX('M', first),
        deflection: working.inX(deflection, from),
      };
      const last = stretches.at(-1);
      if (last && !hingeAt(working.solution.beam, from) && continues(last, next))
        stretches.splice(-1, 1, { ...last, to });
      else stretches.push(next);
    }
    this.stretches = working.inOrder(stretches);
    this.isExact = stretches.every(({ moment }) => !moment.some((one) => working.write.rounds(one, 'given')));
  }

  /** Enough digits for the equations of these stretches. */
  precisionOver(...stretches: readonly BendingSegment[]): Precision {
    const digits = stretches.map((one) =>
      one.isCurved ? 0 : this.working.precisionOver(one.deflection, one).extraDigits,
    );
    return { extraDigits: Math.max(...digits), isExact: this.isExact };
  }

  /** The stretch on one side of a place, or the only one at an end. */
  stretchAt(at: Rational, side: Side): BendingSegment {
    const touching = this.stretches.filter(({ from, to }) => from.lte(at) && at.lte(to));
    return touching.find(({ from, to }) => !at.equals(side === 'left' ? from : to)) ?? touching[0]!;
  }

  /** Not multiplied by the stiffness. */
  valueAt(order: 0 | 1, at: Rational, side: Side): Formula {
    const { results, direction } = this.working;
    return order === 0
      ? results.valueAt('deflection', at, side)
      : signedFormula(direction, results.valueAt('slope', at, side));
  }

  /** y(2), y′(2⁺) or y″(x) */
  symbolAt(order: Order, place: Expression, limit?: '+' | '-'): Expression {
    return call(derivative(symbol('y'), order), place, limit);
  }

  /** EI·y′(x) */
  inX(order: Order): Expression {
    return this.stiffness.times(this.symbolAt(order, this.working.x));
  }

  constantName(index: number): Expression {
    return symbol(this.working.freeLetter('C', 'D', 'B'), index + 1);
  }

  /** The sides of a point, the one with the smaller x first. */
  get sides(): readonly Side[] {
    return this.working.inOrder(['left', 'right'] as const);
  }
}

export function differentiated(polynomial: FormulaPolynomial, order: number): FormulaPolynomial {
  return order === 0 ? polynomial : differentiated(new Curve(polynomial).derivative().coefficients(), order - 1);
}

function continues(a: BendingSegment, b: BendingSegment): boolean {
  const isAlike = a.ratio.equals(b.ratio) && a.thermal.equals(b.thermal) && !a.isCurved && !b.isCurved;
  return isAlike && areEqual(a.moment, b.moment);
}
