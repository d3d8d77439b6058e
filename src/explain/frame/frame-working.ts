import { formulasAt } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { withPythagoras } from '../../algebra/pythagoras.js';
import type { Arithmetic } from '../../math/arithmetic.js';
import type { Rational } from '../../math/rational.js';
import { ONE, ZERO } from '../../math/rational.js';
import type { Frame, MemberEnd } from '../../model/frame/frame.js';
import { mapFrame } from '../../model/frame/frame.js';
import type { MemberField, NodeResults, SolvedFrame } from '../../model/frame/frame-file.js';
import { mapNodeResults } from '../../model/frame/frame-file.js';
import { runOf } from '../../model/frame/layout.js';
import { actionsOf } from '../../model/loads/index.js';
import type { ReactionComponent } from '../../model/solution.js';
import { UNIFORM_STIFFNESS } from '../../model/symbolic-solution.js';
import { algebraOfNumbers, numbersAsFormulas } from '../../solve/formulas/numbers-as-formulas.js';
import { type Expression, symbol } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { type SumStyle, Working } from '../working.js';

/** N, V and M at one place, in the solver's signs. */
export type SectionForces = Readonly<Record<MemberField, Formula>>;

/** The working of a frame or a truss. */
export class FrameWorking extends Working<SolvedFrame> {
  readonly frame: Frame<Formula>;
  readonly results: NodeResults<Formula>;
  readonly sums: SumStyle = { precision: 'exact', showsUnitArm: false, joinsSymbols: false };
  readonly arithmetic: Arithmetic<Formula>;
  /** The distance along a member. */
  readonly s: Expression;
  protected readonly taken: ReadonlySet<string>;

  constructor(solved: SolvedFrame) {
    const { file, solution } = solved;
    const formulas = file.figure.values === 'symbolic' || solved.hasSurds ? solved.formulas() : undefined;
    const members = solved.members.map((member) => (formulas ? member.formulas() : numbersAsFormulas(member.solution)));
    const result = solution.isExact ? Formula.of : Formula.approximately;
    // A number that was rounded has many digits.
    const given = (value: Rational): Formula =>
      value.d > 10n ** 12n ? Formula.approximately(value) : Formula.of(value);
    const frame = formulas?.frame ?? mapFrame(solution.frame, given);
    super(solved, members, formulas ?? algebraOfNumbers(frame.loads.map(({ load }) => load)));
    this.frame = frame;
    this.results = formulas ?? mapNodeResults(solution, result);
    this.arithmetic = formulasAt(new Map([[UNIFORM_STIFFNESS, ONE], ...file.symbolValues]));
    this.taken = new Set(this.isSymbolic ? file.symbolValues.keys() : []);
    this.s = symbol(this.freeLetter('s', 'z'));
  }

  get kind(): 'frame' | 'truss' {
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
      .filter((one) => one.at.equals(member.position(at)));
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
    return Math.abs(this.sample(value)) < 1000 * this.solved.solution.noiseIn('V') ? Formula.ZERO : value;
  }
}
