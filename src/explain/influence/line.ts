import { Formula } from '../../algebra/formula.js';
import type { Rational } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Effect, Side } from '../../model/beam.js';
import { isPerEI } from '../../model/beam.js';
import type { Bound } from '../../model/influence.js';
import { namedSide, unitOfEffect } from '../../model/influence.js';
import { isWedged } from '../../model/restraints.js';
import type { Solution } from '../../model/solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import type { Expression } from '../expression.js';
import { juxtapose, symbol } from '../expression.js';
import type { UnknownForce } from '../forces.js';
import { reactionsOf } from '../forces.js';
import type { UnitKind } from '../formula-writer.js';
import type { FormulaPolynomial } from '../formulas.js';
import { areEqual, signedFormula, trimmed, valueAtPoint } from '../formulas.js';

const SIMPLE_DENOMINATOR = 120n;

/** A stretch of an influence line, as a polynomial in the x of the unit load. */
export interface LinePiece extends Portion {
  readonly polynomial: FormulaPolynomial;
}

/** An influence line as a worked solution writes it: in the convention's sign, and in x. */
export class Line {
  readonly sign: 1 | -1;
  /** From left to right. Neighbours with the same equation are one piece. */
  readonly pieces: readonly LinePiece[];
  /** The line in the solver's signs, as the deflection of a beam. */
  readonly curve: Solution;

  /** `label` is the subscript of a section that is no characteristic point. */
  constructor(
    private readonly working: BeamWorking,
    readonly effect: Effect,
    private readonly label?: string,
  ) {
    const { curve } = working.solved.influenceLine(effect);
    this.curve = curve.solution;
    this.sign = effect.what === 'V' ? working.signOf('V') : 1;
    const pieces: LinePiece[] = [];
    this.curve.intervals.forEach(({ from, to, deflection }, index) => {
      const own = working.isSymbolic
        ? curve.formulas().coefficients('deflection', index)
        : deflection.coefficients().map(Formula.of);
      const polynomial = trimmed(
        working.inX(
          own.map((one) => signedFormula(this.sign, one)),
          from,
        ),
      );
      const last = pieces.at(-1);
      const runsOn = last && areEqual(last.polynomial, polynomial);
      pieces.push({ from: runsOn ? pieces.pop()!.from : from, to, polynomial });
    });
    this.pieces = pieces;
  }

  /** The name of the effect, with a word such as `max` after it for one of its values. */
  symbol(bound?: Bound | 'total'): Expression {
    const { working, effect } = this;
    const { what, at } = effect;
    const { subscripts } = messages().influence;
    const state = bound && subscripts[bound];
    if (what === 'Fy' || what === 'Mz') return working.reactionSymbol(what, at, state);
    const side = namedSide(effect, working.solution.beam);
    const place = this.label ? [this.label] : [working.nameAt(at), side && subscripts[side]];
    const subscript = [...place, state].filter(Boolean).join(',');
    if (what === 'V' || what === 'M') return working.fieldSymbol(what, subscript);
    const name = symbol(what === 'slope' ? 'θ' : 'y', subscript);
    return !isPerEI(working.solution.beam) || working.isSymbolic ? name : juxtapose(symbol(UNIFORM_STIFFNESS), name);
  }

  get unit(): UnitKind {
    const [force, length] = unitOfEffect(this.effect.what, this.working.solution.beam);
    return force === 0 ? (length === 0 ? 'angle' : 'length') : length === 0 ? 'force' : [force, length];
  }

  /** The equation that holds over a portion within one piece. */
  over({ from }: Portion): FormulaPolynomial {
    return this.pieces.find(({ to }) => from.lt(to))!.polynomial;
  }

  written(portion: Portion): Expression {
    const polynomial = this.over(portion);
    // Books write x/12 for a straight line, and not 0.08333x.
    const isSimple = polynomial.length <= 2 && polynomial.every(({ scale }) => scale.d <= SIMPLE_DENOMINATOR);
    return this.working.polynomialOver(polynomial, portion, isSimple);
  }

  /** For a unit load just to one side of a place, or just inside an end of the beam. */
  ordinate(at: Rational, side: Side): Formula {
    const piece = this.pieces.find(({ to }) => (side === 'left' ? at.lte(to) : at.lt(to))) ?? this.pieces.at(-1)!;
    return valueAtPoint(piece.polynomial, this.working.coordinate(at));
  }
}

/** Whether equilibrium alone gives the lines of the reactions, and so of V and M. */
export function isByStatics({ solution }: BeamWorking): boolean {
  return solution.redundants.bending === 0 && !isWedged(solution.beam);
}

/** The reactions that a vertical load can bring about, each with its line. */
export function reactionLines(working: BeamWorking): (UnknownForce & { readonly line: Line })[] {
  return reactionsOf(working).flatMap((reaction) =>
    reaction.component === 'Fx'
      ? []
      : [{ ...reaction, line: new Line(working, { what: reaction.component, at: reaction.at }) }],
  );
}
