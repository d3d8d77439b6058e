import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { rational, ZERO } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Phrase } from '../../messages/text.js';
import type { Beam, Side } from '../../model/beam.js';
import { Refusal } from '../../model/diagnostics.js';
import { hingeAt } from '../../model/restraints.js';
import type { BeamWorking } from '../beam-working.js';
import { equations, paragraph, type Row } from '../document.js';
import type { Signed } from '../expression.js';
import {
  call,
  type Expression,
  equation,
  juxtapose,
  minus,
  number,
  over,
  plus,
  power,
  sum,
  symbol,
  times,
} from '../expression.js';
import type { Precision } from '../formula-writer.js';
import type { FormulaPolynomial } from '../formulas.js';
import { isConstant, rebased, signedFormula } from '../formulas.js';
import type { BendingSegment, Constant, ElasticCurve, Integration, Order } from './elastic-curve.js';
import { differentiated } from './elastic-curve.js';

/** size · ⟨x − at⟩ⁿ / n!, so that `size` is the couple, the force or the intensity that starts there. */
interface Term {
  readonly at: Rational;
  readonly exponent: number;
  readonly size: Formula;
  /** Set while `size` is a constant that has to be found. */
  readonly name?: Expression;
}

/** Throws a `Refusal` if a load has no singularity function. */
export function checkMacaulay({ loads }: Beam): void {
  const index = loads.findIndex((load) => load.type === 'function' && !load.isAxial);
  if (index < 0) return;
  const message = "Macaulay's method does not apply, because its brackets cannot write a load that is no polynomial";
  throw new Refusal(message, ['loads', index], 'use the method double-integration');
}

/** One equation for the whole beam, in which each term starts where its cause acts. */
export function macaulay(curve: ElasticCurve): Integration {
  const say = messages().deflection;
  const { working, stretches, stiffness } = curve;
  const bending = termsOf(curve, ({ deflection }) => differentiated(deflection, 2));
  const jumps = jumpsOf(curve);
  const precision = curve.precisionOver(...stretches);
  const unknown = jumps.map((term, index) => ({ ...term, name: curve.constantName(index) }));

  const integrated = (order: Order, constants: readonly Term[]): Term[] =>
    [...bending.map((term) => ({ ...term, exponent: term.exponent + 2 })), ...constants]
      .map((term) => ({ ...term, exponent: term.exponent - order }))
      .filter(({ exponent, size, name }) => exponent >= 0 && (name || !size.isZero));
  const inX = (terms: readonly Term[]): Expression =>
    sum(terms.map((term) => written(working, term, bracket(working, term), precision)));
  const row = (...sides: Expression[]): Row => ({ equations: [equation(...sides)] });
  const everywhere = working.range({ from: ZERO, to: working.solution.beam.length });
  const M = call(working.fieldSymbol('M'), working.x);
  const isPlain = stiffness.isUniform && stretches.every(({ thermal }) => thermal.isZero);

  return {
    blocks: [
      paragraph(...bracketRule(working), say.forcesInOrder(working.x, everywhere)),
      equations([row(M, inX(termsOf(curve, ({ moment }) => moment)))]),
      paragraph(
        isPlain ? '' : say.furtherBrackets,
        say.integrateBrackets,
        jumps.length > 2 ? say.jumpsAreConstants : '',
      ),
      equations([
        row(curve.inX(2), isPlain ? M : inX(bending)),
        ...([1, 0] as const).map((order) => row(curve.inX(order), inX(integrated(order, unknown)))),
      ]),
    ],
    constants: unknown.map(
      ({ name, exponent, size }): Constant => ({ name, order: exponent as 0 | 1, value: size, precision }),
    ),
    joints: [],
    termsAt: (order, at, side) =>
      integrated(order, unknown).flatMap((term) => termAt(curve, term, at, side, precision)),
    termsAround: (_, at) => [[], unknown.filter((term) => term.at.equals(at)).map(({ name }) => plus(name))],
    curve: [{ label: [everywhere], ...row(curve.inX(0), inX(integrated(0, jumps))) }],
  };
}

function bracketRule(working: BeamWorking): Phrase[] {
  const say = messages().deflection;
  const { x } = working;
  const a = symbol(working.freeLetter('a', 'c', 's'));
  const base = sum([plus(x), minus(a)]);
  return [
    say.brackets,
    say.bracketRule({ kind: 'singularity', base, exponent: 2 }, equation(x, a), power(base, 2)),
    say.bracketPowers,
  ];
}

/** Each stretch adds the difference between its polynomial and the one before. */
function termsOf({ working, stretches }: ElasticCurve, of: (stretch: BendingSegment) => FormulaPolynomial): Term[] {
  return stretches.flatMap((stretch, index) => {
    const [at] = working.endsOf(stretch);
    const change = new Curve(of(stretch)).minus(new Curve(index > 0 ? of(stretches[index - 1]!) : []));
    return rebased(change.coefficients(), working.coordinate(at), 1).flatMap((coefficient, exponent) =>
      coefficient.isZero ? [] : [{ at, exponent, size: coefficient.times(rational(factorial(exponent))) }],
    );
  });
}

/** The terms of the deflection that no curvature causes: the tangent at the origin, and the jump at each hinge. */
function jumpsOf(curve: ElasticCurve): Term[] {
  const { working, stretches, stiffness, sides } = curve;
  return stretches.flatMap((stretch, index) => {
    const [at] = working.endsOf(stretch);
    const hinge = hingeAt(working.solution.beam, at);
    const orders = index === 0 ? ([1, 0] as const) : hinge ? ([hinge.type === 'hinge' ? 1 : 0] as const) : [];
    return orders.map((exponent) => {
      const [before, after] = sides.map((side) => curve.valueAt(exponent, at, side));
      return { at, exponent, size: (index === 0 ? after! : after!.sub(before!)).mul(stiffness.value) };
    });
  });
}

/** A term that starts at the origin needs no bracket. */
function bracket(working: BeamWorking, { at, exponent }: Term): Expression {
  const base = working.leverArm(at, working.options.origin);
  return working.coordinate(at).isZero ? power(base, exponent) : { kind: 'singularity', base, exponent };
}

/** A number keeps its divisor apart, so that the reader still knows it as a load or a reaction. */
function written(
  working: BeamWorking,
  { size, exponent, name }: Term,
  factor: Expression,
  precision: Precision,
  join = juxtapose,
): Signed {
  if (name) return plus(juxtapose(name, factor));
  const divisor = factorial(exponent);
  const isPlain = isConstant(size) && working.options.values === 'decimal';
  const { sign, size: top } = working.write.signed(isPlain ? size : size.times(rational(1, divisor)), precision);
  return { sign, size: join(over(top, number(isPlain ? divisor : 1)), factor) };
}

/** Nothing where the term has not started. */
function termAt(
  { working, sides }: ElasticCurve,
  term: Term,
  at: Rational,
  side: Side,
  precision: Precision,
): Signed[] {
  const lead = working.direction * at.compare(term.at);
  const isStep = term.exponent === 0 && (side === sides[1] || working.coordinate(at).isZero);
  if (lead < 0 || (lead === 0 && !isStep)) return [];
  const distance = signedFormula(working.direction, working.span(term.at, at));
  if (term.name) return working.write.multiples(term.exponent === 0 ? Formula.ONE : distance, term.name, 'given');
  return [written(working, term, power(working.write.formula(distance, 'given'), term.exponent), precision, times)];
}

function factorial(count: number): bigint {
  return count < 2 ? 1n : BigInt(count) * factorial(count - 1);
}
