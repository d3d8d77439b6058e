import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { HOLDS } from '../../model/beam.js';
import { type BeamWorking, portionsBetween } from '../beam-working.js';
import type { LinearEquation } from '../elimination.js';
import type { Signed } from '../expression.js';
import {
  type Expression,
  equation,
  juxtapose,
  number,
  over,
  plus,
  product,
  sum,
  symbol,
  withSign,
} from '../expression.js';
import { signedFormula } from '../formulas.js';
import { tidied } from '../pieces.js';
import { ReferenceStiffness } from '../reference-stiffness.js';
import type { LoadShare } from './load-terms.js';
import { loadShares } from './load-terms.js';

/** A support, and the bending moment over it. */
export interface SupportMoment {
  readonly at: Rational;
  readonly name: Expression;
  /** The side of the support on which the moment is taken. */
  readonly side: Side;
  readonly value: Formula;
  readonly isWall: boolean;
  /** Whether statics gives the moment. */
  readonly isKnown: boolean;
  readonly settlement: Formula;
  readonly rotation: Formula;
}

/** What one span puts into the equation at the support `near`. */
export interface SpanTerms {
  readonly near: Rational;
  readonly far: SupportMoment;
  readonly length: Formula;
  /** The reference stiffness over its own. */
  readonly ratio: Formula;
  /** The load term, by name, load by load, and in all. */
  readonly name: Expression;
  readonly shares: readonly LoadShare[];
  readonly load: Formula;
}

/** A beam that `supportMomentsOf` has accepted, as a row of spans. */
export class ContinuousBeam {
  /** In the order of x. */
  readonly supports: readonly SupportMoment[];
  readonly stiffness: ReferenceStiffness;
  /** Whether all spans have the reference stiffness. */
  readonly isUniform: boolean;
  /** Whether any support settles or is turned. */
  readonly moves: boolean;

  constructor(readonly working: BeamWorking) {
    const { solution, results } = working;
    const { reactions } = solution;
    const { moment } = working.options.symbols;
    // A couple may be called M₁, and so is the couple of a wall at a point named 1.
    const isFree = working.freeLetter(moment) === moment && !reactions.some(({ name }) => /^\d/.test(name));
    const letter = isFree ? moment : working.freeLetter('m', 'μ');
    this.supports = working.inOrder(reactions).map(({ at, support }, index) => {
      const { settlement = Formula.ZERO, rotation = Formula.ZERO } =
        results.beam.supports[solution.beam.supports.indexOf(support)]!;
      const side = at.equals(reactions.at(-1)!.at) ? 'left' : 'right';
      const isWall = HOLDS[support.type].rotation;
      const isKnown = !isWall && (index === 0 || index === reactions.length - 1);
      return {
        at,
        name: symbol(letter, index + 1),
        side,
        value: working.valueAt('M', at, side),
        isWall,
        isKnown,
        settlement,
        rotation,
      };
    });
    this.stiffness = new ReferenceStiffness(working);
    const spans = portionsBetween(reactions.map(({ at }) => at));
    this.isUniform = spans.every((span) => this.stiffness.ratioOver(span).equals(Formula.ONE));
    this.moves = this.supports.some(({ settlement, rotation }) => !settlement.isZero || !rotation.isZero);
  }

  /** From left to right. */
  spansAt(support: SupportMoment): SpanTerms[] {
    const { working, supports, stiffness } = this;
    const index = supports.indexOf(support);
    return working.inOrder([supports[index - 1], supports[index + 1]]).flatMap((far): SpanTerms[] => {
      if (!far) return [];
      const [left, right] = far.at.lt(support.at) ? [far, support] : [support, far];
      const portion = { from: left.at, to: right.at };
      const ratio = stiffness.ratioOver(portion);
      const shares = loadShares(working, {
        ...portion,
        far: far.at,
        endsInside: right.side === 'right',
        stiffness: stiffness.value.div(ratio),
      });
      const ends = [support, far].map(({ at }) => working.nameAt(at));
      const name = symbol(working.freeLetter('T', 'S'), ends.join(ends.every((end) => end.length === 1) ? '' : ','));
      const load = tidied(working, Formula.sum(shares.map(({ value }) => value)));
      return [{ near: support.at, far, length: working.span(left.at, right.at), ratio, name, shares, load }];
    });
  }

  /** In the moments that are not known, and as it is first written. */
  equationAt(support: SupportMoment): LinearEquation & { readonly written: Expression } {
    const { working, stiffness } = this;
    const { write } = working;
    const spans = this.spansAt(support);
    const weighed = ({ ratio }: SpanTerms, term: Signed): Signed =>
      ratio.equals(Formula.ONE) ? term : product(plus(write.formula(ratio, 'exact')), term);
    const reach = (span: SpanTerms): Signed => weighed(span, plus(write.formula(span.length, 'given')));
    const neighbour = (span: SpanTerms): Signed =>
      span.far.isKnown
        ? product(reach(span), write.signed(span.far.value, 'exact'))
        : plus(juxtapose(reach(span).size, span.far.name));
    const own = plus(juxtapose(number(2), sum(spans.map(reach)), support.name));
    const [before, after] = [true, false].map((isLeft) =>
      spans.filter(({ far }) => far.at.lt(support.at) === isLeft).map(neighbour),
    );
    const turns = this.turnsAt(support, spans);
    const moving =
      turns.length > 0
        ? [product(plus(number(6)), stiffness.multiplied(plus(sum(turns.map(({ term }) => term)))))]
        : [];
    const loads = spans
      .filter(({ load }) => !load.isZero)
      .map((span) => weighed(span, withSign(-1, write.signed(span.load, 'exact'))));

    const total = (of: (span: SpanTerms) => Formula): Formula =>
      Formula.sum(spans.map((span) => of(span).mul(span.ratio)));
    const weight = (other: SupportMoment): Formula =>
      total(({ far, length }) => length.times(rational(other === support ? 2 : other === far ? 1 : 0)));
    const known = total(({ far, length, load }) => (far.isKnown ? load.add(far.value.mul(length)) : load));
    return {
      written: equation(sum([...before!, own, ...after!]), sum([...loads, ...moving])),
      coefficients: this.supports.filter(({ isKnown }) => !isKnown).map(weight),
      right: Formula.sum(turns.map(({ value }) => value))
        .mul(stiffness.value)
        .times(rational(6))
        .sub(known),
    };
  }

  /** By how much the moving supports kink the beam here: the slope of each span's chord, and the turn of a wall. */
  private turnsAt(
    { settlement, rotation, side }: SupportMoment,
    spans: readonly SpanTerms[],
  ): { term: Signed; value: Formula }[] {
    const { write } = this.working;
    const chords = spans.map(({ far, length }) => {
      const drop = sum([write.signed(settlement, 'given'), withSign(-1, write.signed(far.settlement, 'given'))]);
      return {
        term: plus(over(drop, write.formula(length, 'given'))),
        value: settlement.sub(far.settlement).div(length),
      };
    });
    const turn = signedFormula(side === 'left' ? 1 : -1, rotation);
    return [...chords, { term: write.signed(turn, 'given'), value: turn }].filter(({ value }) => !value.isZero);
  }
}
