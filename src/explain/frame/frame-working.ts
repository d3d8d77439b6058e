import { formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { withPythagoras } from '../../algebra/pythagoras.js';
import type { Arithmetic } from '../../math/arithmetic.js';
import type { Rational } from '../../math/rational.js';
import { ONE, toNumber, ZERO } from '../../math/rational.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { FigureOptions } from '../../model/figure-options.js';
import type { Frame, MemberEnd } from '../../model/frame/frame.js';
import { mapFrame } from '../../model/frame/frame.js';
import type { MemberField, NodeResults, SolvedFrame } from '../../model/frame/frame-file.js';
import { mapNodeResults } from '../../model/frame/frame-file.js';
import { runOf } from '../../model/frame/layout.js';
import { actionsOf } from '../../model/loads/index.js';
import type { ReactionComponent } from '../../model/solution.js';
import { withFigure } from '../../model/structure.js';
import type { SymbolicSolution } from '../../model/symbolic-solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { numbersAsFormulas } from '../../solve/formulas/numbers-as-formulas.js';
import type { FigureBlock, Text } from '../document.js';
import { type Expression, symbol } from '../expression.js';
import type { Precision, UnitKind } from '../formula-writer.js';
import { FormulaWriter } from '../formula-writer.js';
import { signedFormula } from '../formulas.js';

/** N, V and M at one place, in the solver's signs. */
export type SectionForces = Readonly<Record<MemberField, Formula>>;

/** What every step for a frame works from. Results are formulas throughout; in a numeric solution they have no symbols. */
export class FrameWorking {
  readonly frame: Frame<Formula>;
  readonly results: NodeResults<Formula>;
  readonly members: readonly SymbolicSolution[];
  readonly options: FigureOptions;
  readonly write: FormulaWriter;
  readonly arithmetic: Arithmetic<Formula>;
  /** The distance along a member. */
  readonly s: Expression;

  constructor(readonly solved: SolvedFrame) {
    const { file, solution } = solved;
    this.options = file.figure;
    const formulas = this.isSymbolic ? solved.formulas() : undefined;
    const result = solution.isExact ? Formula.of : Formula.approximately;
    // A number that was rounded has many digits.
    const given = (value: Rational): Formula =>
      value.d > 10n ** 12n ? Formula.approximately(value) : Formula.of(value);
    this.frame = formulas?.frame ?? mapFrame(solution.frame, given);
    this.results = formulas ?? mapNodeResults(solution, result);
    this.members = solved.members.map((member) => (formulas ? member.formulas() : numbersAsFormulas(member.solution)));
    this.write = new FormulaWriter(file.figure, solution.frame.units, this.members[0]!.writer);
    this.arithmetic = formulasAt(new Map([[UNIFORM_STIFFNESS, ONE], ...file.symbolValues]));
    this.s = symbol(['s', 'z'].find((letter) => !this.isSymbolic || !file.symbolValues.has(letter)) ?? 's′');
  }

  get isSymbolic(): boolean {
    return this.options.values === 'symbolic';
  }

  get noun(): string {
    return this.solved.solution.kind;
  }

  node(index: number): Expression {
    return symbol(this.frame.nodes[index]!.name);
  }

  member(index: number): Expression {
    return symbol(this.frame.members[index]!.name);
  }

  /** The cosine and the sine of a member's angle from +x. */
  slopeOf(index: number): { cos: Formula; sin: Formula } {
    const member = this.frame.members[index]!;
    const { dx, dy } = runOf(this.frame, member);
    return { cos: dx.div(member.length), sin: dy.div(member.length) };
  }

  /** N, V and M between a member and its node. A load at the very end acts on the member's side of that. */
  endForces(index: number, end: MemberEnd): SectionForces {
    const member = this.members[index]!;
    const at = end === 'from' ? ZERO : this.solved.solution.frame.members[index]!.length;
    const actions = member.beam.loads
      .flatMap((load) => actionsOf(load, this.arithmetic))
      .filter((one) => member.sample(one.at).equals(at));
    const applied = (component: ReactionComponent): Formula =>
      signedFormula(end === 'from' ? 1 : -1, Formula.sum(actions.map((action) => action[component])));
    const inside = (field: MemberField): Formula => member.valueAt(field, at, end === 'from' ? 'right' : 'left');
    return { N: inside('N').add(applied('Fx')), V: inside('V').sub(applied('Fy')), M: inside('M').add(applied('Mz')) };
  }

  /** What a member puts on the node at one of its ends. */
  pushOf(index: number, end: MemberEnd): Record<ReactionComponent, Formula> {
    const { N, V, M } = this.endForces(index, end);
    const { cos, sin } = this.slopeOf(index);
    const signed = (value: Formula): Formula => this.cleaned(signedFormula(end === 'from' ? 1 : -1, value));
    return { Fx: signed(N.mul(cos).add(V.mul(sin))), Fy: signed(N.mul(sin).sub(V.mul(cos))), Mz: signed(M) };
  }

  /** A force or a couple that was put together here, without what rounding or sin² + cos² leaves in it. */
  cleaned(value: Formula): Formula {
    if (this.isSymbolic) return withPythagoras(value);
    return Math.abs(this.sample(value)) < 1000 * this.solved.members[0]!.solution.noiseIn('V') ? Formula.ZERO : value;
  }

  fieldSymbol(field: MemberField, subscript?: string): Expression {
    const { axial, shear, moment } = this.options.symbols;
    return symbol({ N: axial, V: shear, M: moment }[field], subscript);
  }

  /** Turns the solver's sign into the convention's, and back. */
  signOf(field: MemberField): 1 | -1 {
    return field === 'V' ? CONVENTIONS[this.options.convention].shearSign : 1;
  }

  sample(formula: Formula): number {
    return toNumber(this.arithmetic.sample(formula));
  }

  /** The sign that a formula always has, or 0 if that depends on the symbols. */
  sense(formula: Formula): number {
    return this.members[0]!.signOf(formula);
  }

  /** The heading of a column of values. */
  heading(name: Expression, unit: UnitKind): Text {
    return this.isSymbolic && this.solved.file.symbolValues.size > 0 ? [name] : [name, ` (${this.write.unit(unit)})`];
  }

  /** A value under such a heading. It has the unit that the heading lacks. */
  cell(formula: Formula, unitKind: UnitKind, precision?: Precision): Expression {
    return this.isSymbolic && this.solved.file.symbolValues.size > 0
      ? this.write.measure(formula, unitKind, precision)
      : this.write.formula(formula, precision);
  }

  figure(name: string, caption: string, options: Partial<FigureOptions>): FigureBlock {
    return { kind: 'figure', name, caption, beam: withFigure(this.solved, options) };
  }
}
