import { Formula } from '../algebra/formula.js';
import type { Text } from '../messages/text.js';
import type { ReactionComponent } from '../model/solution.js';
import type { Row } from './document.js';
import {
  type Expression,
  equation,
  juxtapose,
  number,
  plus,
  type Signed,
  sum,
  symbol,
  times,
  total,
  withSign,
} from './expression.js';
import type { UnitKind } from './formula-writer.js';
import { signedFormula } from './formulas.js';
import type { Working } from './working.js';

export interface Spot {
  readonly x: Formula;
  readonly y: Formula;
}

/** A force or a couple on a free body. */
export interface PlaneForce extends Spot {
  /** The components of a force of size 1: to the right, upward and counter-clockwise. */
  readonly way: Readonly<Partial<Record<ReactionComponent, Formula>>>;
  readonly value: Formula;
  /** Whether the file gives its size, which is then not rounded. */
  readonly isGiven?: boolean;
  readonly unknown?: UnknownValue;
}

/** What statics has to find. Two forces share one where they are action and reaction. */
export interface UnknownValue {
  readonly symbol: Expression;
  readonly value: Formula;
  readonly unit: UnitKind;
  readonly senses?: Senses;
}

/** The remarks that say which way a force acts. */
export interface Senses {
  readonly positive: string;
  readonly negative: string;
}

/** A sum of horizontal or of vertical forces, or of moments about a named point. */
export type Balance = 'Fx' | 'Fy' | (Spot & { readonly name: string });

/** What one component of a force of size 1 adds to a balance. */
interface Part {
  readonly share: Formula;
  readonly arm?: Formula;
}

/** The terms of a balance. The unknowns that are still `open` stand as their symbols. */
export function termsOf(
  working: Working,
  balance: Balance,
  forces: readonly PlaneForce[],
  open: ReadonlySet<UnknownValue> = new Set(),
): Signed[] {
  const { write, sums } = working;
  const sizeOf = (factor: Formula | undefined, showsOne: boolean): Expression[] => {
    const size = factor && signedFormula(working.sample(factor), factor);
    return size && (showsOne || !size.equals(Formula.ONE)) ? [write.formula(size, sums.precision)] : [];
  };
  return forces.flatMap((force) => {
    const name = force.unknown && open.has(force.unknown) ? force.unknown.symbol : undefined;
    if (!name && force.value.isZero) return [];
    const own = name ? plus(name) : write.signed(force.value, force.isGiven ? 'given' : 'result');
    return partsOf(balance, force).map(({ share, arm }) => {
      const factors = [...sizeOf(share, false), ...sizeOf(arm, sums.showsUnitArm)];
      const isJoined = sums.joinsSymbols && name && factors[0]?.kind === 'symbol';
      const size = (isJoined ? juxtapose : times)(own.size, ...factors);
      return withSign(working.sample(share) * (arm ? working.sample(arm) : 1), { sign: own.sign, size });
    });
  });
}

/** What a force of size 1 adds to a balance. */
export function shareIn(balance: Balance, force: PlaneForce): Formula {
  return Formula.sum(partsOf(balance, force).map(({ share, arm }) => (arm ? share.mul(arm) : share)));
}

/** ΣF_x, ΣF_y or ΣM_A */
export function totalOf(balance: Balance): Expression {
  if (typeof balance === 'string') return total(symbol('F', balance === 'Fx' ? 'x' : 'y'));
  return total(symbol('M', balance.name));
}

/** `ΣF = 0:  terms = 0` */
export function equilibriumRow(balance: Balance, terms: Expression): Row {
  return { label: [equation(totalOf(balance), number(0))], equations: [equation(terms, number(0))] };
}

/** `ΣF = terms = 0`, with every force known. Rounded terms add up to zero only nearly, and the row says so. */
export function checkOf(
  working: Working,
  balance: Balance,
  forces: readonly PlaneForce[],
  isRounded: boolean = hasRounding(working, balance, forces),
): Row {
  const sides = [totalOf(balance), sum(termsOf(working, balance, forces))];
  const nearly: Expression = { kind: 'relation', sign: '≈', sides: [equation(...sides), number(0)] };
  return { equations: [isRounded ? nearly : equation(...sides, number(0))] };
}

export function hasRounding({ write, sums }: Working, balance: Balance, forces: readonly PlaneForce[]): boolean {
  return forces.some((force) =>
    partsOf(balance, force).some(
      ({ share, arm }) =>
        write.rounds(force.value, force.isGiven ? 'given' : 'result') ||
        [share, arm].some((factor) => factor && write.rounds(factor, sums.precision)),
    ),
  );
}

/** `R = 20 kN  (upward)` */
export function answerOf(working: Working, { symbol: name, value, unit, senses }: UnknownValue): Row {
  return {
    equations: [equation(name, working.write.measure(value, unit))],
    remark: senses && senseOf(working, value, senses),
  };
}

/** The way a force acts, unless that depends on the symbols. */
export function senseOf(working: Working, value: Formula, senses: Senses): Text | undefined {
  const sense = working.sense(value);
  return sense === 0 ? undefined : [sense > 0 ? senses.positive : senses.negative];
}

function partsOf(balance: Balance, { x, y, way }: PlaneForce): Part[] {
  const parts =
    typeof balance === 'string'
      ? [{ share: way[balance] }]
      : [{ share: way.Fx, arm: balance.y.sub(y) }, { share: way.Fy, arm: x.sub(balance.x) }, { share: way.Mz }];
  return parts.filter((part: Partial<Part>): part is Part => part.share?.isZero === false && !part.arm?.isZero);
}
