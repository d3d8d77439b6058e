import { Formula } from '../algebra/formula.js';
import { type Rational, ZERO } from '../math/rational.js';
import { UNIFORM_STIFFNESS } from '../model/symbolic-solution.js';
import {
  bracketed,
  type Expression,
  juxtapose,
  number,
  over,
  plus,
  power,
  type Signed,
  sum,
  times,
  withSign,
} from './expression.js';
import type { FormulaPolynomial } from './formulas.js';
import { integralOver, merged, overlaps, type Piece } from './pieces.js';
import type { State } from './states.js';
import type { Working } from './working.js';

/** A displacement by the unit-load method: the terms as they are written, and what they come to. */
export interface Displacement {
  readonly terms: readonly Signed[];
  /** What each term comes to. */
  readonly shares: readonly Formula[];
  readonly value: Formula;
}

/** One term of a displacement. */
interface Share {
  readonly term: Signed;
  readonly value: Formula;
}

interface Spring {
  readonly at: Rational;
  readonly component: 'Fy' | 'Mz';
  readonly stiffness: Formula;
}

export class VirtualWork {
  readonly springs: readonly Spring[];
  readonly settlements: readonly { readonly at: Rational; readonly value: Formula }[];
  private readonly stiffness: readonly Piece[];

  constructor(private readonly working: Working) {
    const [numbers, symbols] = [working.solution.beam, working.results.beam];
    const supports = symbols.supports.map((support, index) => ({ ...support, at: numbers.supports[index]!.at }));
    this.springs = supports.flatMap(({ at, ky, kr }): Spring[] => [
      ...(ky ? [{ at, component: 'Fy' as const, stiffness: ky }] : []),
      ...(kr ? [{ at, component: 'Mz' as const, stiffness: kr }] : []),
    ]);
    this.settlements = supports.flatMap(({ at, settlement }) =>
      settlement && !settlement.isZero ? [{ at, value: settlement }] : [],
    );
    const stepped = numbers.stiffness.map(({ from, to }, index) => ({
      from,
      to,
      polynomial: [symbols.stiffness[index]!.value],
    }));
    const uniform = { from: ZERO, to: numbers.length, polynomial: [Formula.symbol(UNIFORM_STIFFNESS)] };
    this.stiffness = merged(stepped.length > 0 ? stepped : [uniform]);
  }

  /** How far `actual` moves the primary beam in the sense of the redundant of `unit`. */
  displacement(unit: State, actual: State): Displacement {
    return added([...this.bending(unit, actual), ...this.inSprings(unit, actual)]);
  }

  /** The work of the reactions of `unit` as the supports settle. */
  settling(unit: State): Displacement {
    return added(
      this.settlements.flatMap(({ at, value }) => {
        const reaction = unit.reaction(at, 'Fy');
        if (reaction.isZero) return [];
        const [a, b] = [this.working.write.signed(reaction), this.working.write.signed(value, 'given')];
        const term = withSign(-a.sign * b.sign, plus(times(a.size, b.size)));
        return [{ term, value: reaction.mul(value).neg() }];
      }),
    );
  }

  /** The terms as they are written, what each comes to, and the total. */
  sides({ terms, shares, value }: Displacement): Expression[] {
    const { write } = this.working;
    const each = shares.filter((share) => !share.isZero).map((share) => write.signed(share));
    return [sum(terms), ...(each.length > 1 ? [sum(each)] : []), write.formula(value)];
  }

  private bending(unit: State, actual: State): Share[] {
    const { working } = this;
    return overlaps(unit.moments, actual.moments, this.stiffness).map((portion) => {
      const [a, b, [stiffness]] = portion.polynomials as [FormulaPolynomial, FormulaPolynomial, [Formula]];
      const [first, second] = [a, b].map((one) => working.polynomialOver(one, portion)) as [Expression, Expression];
      const [from, to] = working.endsOf(portion).map((at) => working.place(at)) as [Expression, Expression];
      const integrand = unit === actual ? power(first, 2) : juxtapose(bracketed(first), bracketed(second));
      const integral: Expression = { kind: 'integral', from, to, integrand, variable: working.x };
      return {
        term: plus(juxtapose(over(number(1), working.write.formula(stiffness, 'given')), integral)),
        value: integralOver(working, portion, a, b).div(stiffness),
      };
    });
  }

  private inSprings(unit: State, actual: State): Share[] {
    const { write } = this.working;
    return this.springs.flatMap(({ at, component, stiffness }) => {
      const [a, b] = [unit.reaction(at, component), actual.reaction(at, component)];
      if (a.isZero || b.isZero) return [];
      const [first, second] = [write.signed(a), write.signed(b)];
      const size = over(times(first.size, second.size), write.formula(stiffness, 'given'));
      const value = a.mul(b).div(stiffness);
      return [{ term: withSign(first.sign * second.sign, plus(size)), value }];
    });
  }
}

function added(parts: readonly Share[]): Displacement {
  const shares = parts.map(({ value }) => value);
  return { terms: parts.map(({ term }) => term), shares, value: Formula.sum(shares) };
}
