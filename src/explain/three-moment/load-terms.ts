import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase } from '../../messages/text.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Signed } from '../expression.js';
import {
  call,
  type Expression,
  juxtapose,
  minus,
  number,
  over,
  plus,
  power,
  product,
  sum,
  symbol,
  times,
  withSign,
} from '../expression.js';
import type { Force } from '../forces.js';
import { termOf } from '../forces.js';
import type { FormulaPolynomial } from '../formulas.js';
import { rebased, signedFormula } from '../formulas.js';
import { loadsOf, strainsIn } from '../loads/index.js';
import type { ThermalStrain } from '../loads/kind.js';
import type { Piece } from '../pieces.js';
import { integralOver } from '../pieces.js';
import type { Intensity } from '../resultants.js';

/** What one load adds to a load term, and the rule that it follows. */
export interface LoadShare {
  readonly term: Signed;
  readonly value: Formula;
  readonly rule: keyof ReturnType<typeof loadRules>;
}

/** A span as the equation of one of its supports sees it. */
export interface Span extends Portion {
  /** The other support. */
  readonly far: Rational;
  /** Whether a couple at `to` counts as a load on it. The moment over an inner support is taken just right of it. */
  readonly endsInside: boolean;
  readonly stiffness: Formula;
}

/** A load term is 6·A·x̄/L: A is the area of the span's simple moment diagram, and x̄ is measured from the far end. */
export function loadShares(working: BeamWorking, span: Span): LoadShare[] {
  const terms = new LoadTerms(working, span);
  const loads = loadsOf(working);
  const within = <T extends Portion>(load: T): [T, Portion][] => {
    const [from, to] = [load.from.gt(span.from) ? load.from : span.from, load.to.lt(span.to) ? load.to : span.to];
    return from.lt(to) ? [[load, { from, to }]] : [];
  };
  const isOn = ({ at, component }: Force): boolean =>
    component !== 'Fx' &&
    at.gt(span.from) &&
    (at.lt(span.to) || (component === 'Mz' && span.endsInside && at.equals(span.to)));
  return [
    ...loads
      .flatMap(({ intensities }) => intensities.filter(({ isAxial }) => !isAxial).flatMap(within))
      .map((one) => terms.distributed(...one)),
    ...loads.flatMap(({ forces }) => forces.filter(isOn)).map((force) => terms.concentrated(force)),
    ...strainsIn(working)
      .flatMap(within)
      .map((one) => terms.thermal(...one)),
  ].filter(({ value }) => !value.isZero);
}

/** The formulas of a handbook, for a span of length ℓ and a distance s from its far support. */
export function loadRules(working: BeamWorking): Record<'uniform' | 'force' | 'couple' | 'spread' | 'thermal', Phrase> {
  const say = messages().threeMoment;
  const [l, s] = [symbol('ℓ'), symbol(working.freeLetter('s', 'u'))];
  const [w, P, C] = [symbol('w'), symbol('P'), symbol('C')];
  const squares = (count: number): Expression => sum([plus(power(l, 2)), minus(juxtapose(number(count), power(s, 2)))]);
  return {
    uniform: say.uniform(w, over(juxtapose(w, power(l, 3)), number(4))),
    force: say.force(P, s, over(juxtapose(P, s, squares(1)), l)),
    spread: say.spread(w, s, over(juxtapose(w, s, squares(1)), l)),
    couple: say.couple(C, s, over(juxtapose(C, squares(3)), l)),
    thermal: say.thermal,
  };
}

class LoadTerms {
  private readonly length: Formula;
  private readonly l: Expression;
  /** +1 if the far support is on the left. */
  private readonly sense: 1 | -1;

  constructor(
    private readonly working: BeamWorking,
    private readonly span: Span,
  ) {
    this.length = working.span(span.from, span.to);
    this.l = working.distance(span.from, span.to);
    this.sense = span.far.equals(span.from) ? 1 : -1;
  }

  concentrated(force: Force): LoadShare {
    const { working, length, l } = this;
    const [reach, s] = [this.reach(force.at), working.distance(this.span.far, force.at)];
    const isForce = force.component === 'Fy';
    const [sign, count] = isForce ? [-1, 1] : [-this.sense, 3];
    const squares = sum([plus(power(l, 2)), minus(isForce ? power(s, 2) : times(number(3), power(s, 2)))]);
    const top = product(termOf(working, force, sign), ...(isForce ? [plus(s)] : []), plus(squares));
    const lever = length
      .pow(2)
      .sub(reach.pow(2).times(rational(count)))
      .mul(isForce ? reach : Formula.ONE);
    return {
      term: { ...top, size: over(top.size, l) },
      value: signedFormula(sign, force.value).mul(lever).div(length),
      rule: isForce ? 'force' : 'couple',
    };
  }

  distributed(load: Intensity, portion: Portion): LoadShare {
    const { working, length, l, span } = this;
    const { write } = working;
    const [height] = load.intensity;
    if (
      height &&
      load.intensity.length === 1 &&
      !load.curve &&
      portion.from.equals(span.from) &&
      portion.to.equals(span.to)
    ) {
      const { sign, size } = write.signed(height, 'given');
      const term = { sign, size: over(times(size, power(l, 3)), number(4)) };
      return { term, value: height.mul(length.pow(3)).times(rational(1, 4)), rule: 'uniform' };
    }
    const s = symbol(working.freeLetter('s', 'u'));
    const [low, high] = (this.sense > 0 ? [portion.from, portion.to] : [portion.to, portion.from]).map((at) =>
      working.distance(span.far, at),
    );
    // Both are polynomials in the distance from the far support.
    const intensity = rebased(load.intensity, working.span(load.from, span.far), this.sense);
    const weight = [Formula.ZERO, length, Formula.ZERO, length.inverse().neg()];
    const way = this.sense * working.direction > 0 ? 1 : -1;
    const x = sum([...write.terms(working.coordinate(span.far), 'given'), withSign(way, plus(s))]);
    const w = load.curve ? call(load.curve.name, x) : write.polynomial(intensity, s, 'exact');
    const integrand = juxtapose(w, s, sum([plus(power(l, 2)), minus(power(s, 2))]));
    const inX = (polynomial: FormulaPolynomial): Piece => ({
      ...portion,
      polynomial: rebased(polynomial, signedFormula(-way, working.coordinate(span.far)), way),
    });
    return {
      term: plus(juxtapose(over(number(1), l), { kind: 'integral', from: low!, to: high!, variable: s, integrand })),
      value: integralOver(working, portion, { ...inX(intensity), parts: load.curve?.parts }, inX(weight)),
      rule: 'spread',
    };
  }

  thermal({ curvature }: ThermalStrain, portion: Portion): LoadShare {
    const { working, span, l } = this;
    const { write } = working;
    const [low, high] = this.sense > 0 ? [portion.from, portion.to] : [portion.to, portion.from];
    const squares = sum([
      plus(power(working.distance(span.far, high), 2)),
      minus(power(working.distance(span.far, low), 2)),
    ]);
    const top = product(
      plus(number(3)),
      plus(write.formula(span.stiffness, 'given')),
      write.signed(curvature, 'given'),
      plus(squares),
    );
    const value = this.reach(high)
      .pow(2)
      .sub(this.reach(low).pow(2))
      .mul(curvature)
      .mul(span.stiffness)
      .times(rational(3));
    return { term: { ...top, size: over(top.size, l) }, value: value.div(this.length), rule: 'thermal' };
  }

  /** From the far support. */
  private reach(at: Rational): Formula {
    return signedFormula(this.sense, this.working.span(this.span.far, at));
  }
}
