import { Formula } from '../algebra/formula.js';
import { messages } from '../messages/index.js';
import type { Phrase } from '../messages/text.js';
import type { BeamWorking, Portion } from './beam-working.js';
import type { Signed } from './expression.js';
import { type Expression, equation, juxtapose, number, plus, product, symbol } from './expression.js';
import type { UnitKind } from './formula-writer.js';
import type { Piece } from './pieces.js';
import { bendingStiffnessPieces } from './pieces.js';

/** The bending stiffness that equations are multiplied by, so that their numbers are of a handy size. */
export class ReferenceStiffness {
  /** The least stiffness of the beam, or 1 if it is rigid throughout. */
  readonly value: Formula;
  readonly name: Expression;
  /** Whether the stiffness is the same all along the beam. */
  readonly isUniform: boolean;
  /** Says what `name` stands for, unless that is plain. */
  readonly definition: Phrase;
  private readonly steps: readonly Piece[];

  constructor(private readonly working: BeamWorking) {
    const { write, solution, solved } = working;
    const { stiffness } = solution.beam;
    this.steps = bendingStiffnessPieces(working);
    this.isUniform = this.steps.length === 1 && stiffness.every(({ value }) => value);
    const values = this.steps.map(({ polynomial }) => polynomial[0]!);
    this.value = values.sort((a, b) => working.sample(a) - working.sample(b))[0] ?? Formula.ONE;

    const written = write.measure(this.value, 'rigidity', 'given');
    const isShort = written.kind === 'symbol' || written.kind === 'product';
    const isTaken = working.isSymbolic && ['EI', 'I'].some((name) => solved.file.symbolValues.has(name));
    const own = symbol('EI', this.isUniform && !isTaken ? undefined : 0);
    this.name = values.length === 0 ? number(1) : isShort ? written : own;
    const say = messages().section;
    const define = this.isUniform ? say.uniformStiffness : say.leastStiffness;
    this.definition = this.name === own ? define(equation(own, written)) : '';
  }

  get isRigid(): boolean {
    return this.steps.length === 0;
  }

  /** This stiffness over that of a portion that has only one. It is zero where the portion is rigid. */
  ratioOver({ from }: Portion): Formula {
    const step = this.steps.find((one) => one.from.lte(from) && from.lt(one.to));
    return step ? this.value.div(step.polynomial[0]!) : Formula.ZERO;
  }

  /** EI·y */
  times(factor: Expression): Expression {
    return juxtapose(this.name, factor);
  }

  /** 20000 × 0.01 */
  multiplied(term: Signed): Signed {
    return this.isRigid ? term : product(plus(this.working.write.formula(this.value, 'given')), term);
  }

  /** The unit of a slope (`order` 1) or of a deflection (0), times this stiffness. */
  unitOf(order: number): UnitKind {
    if (this.isRigid) return order === 0 ? 'length' : 'angle';
    return [1, 3 - order];
  }
}
