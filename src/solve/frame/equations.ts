import type { Arithmetic, Scalar } from '../../math/arithmetic.js';
import type { LinearForm } from '../../math/linear-system.js';
import { Forms } from '../../math/linear-system.js';
import type { Frame, FrameSupport, NodeLoad } from '../../model/frame/frame.js';
import { endsAt, hasRotation, restraintsOf, runOf } from '../../model/frame/layout.js';
import { memberBeam } from '../../model/frame/member-beam.js';
import { actionsOf } from '../../model/loads/index.js';
import type { Action } from '../../model/loads/kind.js';
import type { ReactionComponent } from '../../model/solution.js';
import type { Motion, Push } from './member-forms.js';
import { MemberForms } from './member-forms.js';
/** An equation, and the part of the frame that it is about. */
export interface Equation<T> {
  readonly form: LinearForm<T>;
  readonly about:
    | { readonly node: number; readonly component: ReactionComponent }
    | { readonly member: number }
    | { readonly support: number };
}

/** One force or couple of a support. */
interface Restraint<T> {
  readonly size: LinearForm<T>;
  /** Its share in each component. */
  readonly direction: Readonly<Partial<Record<ReactionComponent, T>>>;
  /** How far the support is moved in that direction, and how far it gives under a unit force. */
  readonly imposed: T;
  readonly flexibility: T;
}

const MOTION_OF = { Fx: 'ux', Fy: 'uy', Mz: 'rz' } as const;

/**
 * The equations of a frame. The unknowns are first the forces, in the members and the supports, and then the
 * displacements of the nodes. Both stay unknown, so a part that is rigid is only one with no flexibility.
 */
export class FrameEquations<T extends Scalar<T>> {
  readonly members: readonly MemberForms<T>[];
  readonly motions: readonly Motion<T>[];
  /** For each support. */
  readonly reactions: readonly Push<T>[];
  readonly forceCount: number;
  private count = 0;
  private readonly restraints: readonly (readonly Restraint<T>[])[];
  private readonly forms: Forms<T>;

  constructor(
    private readonly frame: Frame<T>,
    private readonly arithmetic: Arithmetic<T>,
  ) {
    this.forms = new Forms(arithmetic);
    const next = (): LinearForm<T> => this.forms.unknown(this.count++);
    this.members = frame.members.map(
      (member, index) => new MemberForms(frame, member, memberBeam(frame, index, arithmetic), next, arithmetic),
    );
    this.restraints = frame.supports.map((support) =>
      restraintsOf(support).map((way) => this.restraint(support, way, next())),
    );
    this.reactions = this.restraints.map((own) => {
      const total = (component: ReactionComponent): LinearForm<T> =>
        this.forms.sum(
          arithmetic.zero,
          ...own.map(({ direction, size }) => [direction[component] ?? arithmetic.zero, size] as const),
        );
      return { Fx: total('Fx'), Fy: total('Fy'), Mz: total('Mz') };
    });
    this.forceCount = this.count;
    this.motions = frame.nodes.map((_, node) => ({
      ux: next(),
      uy: next(),
      ...(hasRotation(frame, node) && { rz: next() }),
    }));
  }

  get unknownCount(): number {
    return this.count;
  }

  /** One equation for each displacement, in the same order. */
  equilibrium(): Equation<T>[] {
    const { frame, arithmetic } = this;
    return this.motions.flatMap((motion, node) => {
      const pushes = [
        ...endsAt(frame, node).map(({ member, end }) => this.members[member]!.pushes[end]),
        ...this.reactions.filter((_, index) => frame.supports[index]!.node === node),
      ];
      const actions = frame.loads.flatMap((one) => ('node' in one && one.node === node ? this.actionsOf(one) : []));
      return (['Fx', 'Fy', 'Mz'] as const)
        .filter((component) => motion[MOTION_OF[component]])
        .map((component) => {
          const applied = actions.reduce((total, action) => total.add(action[component]), arithmetic.zero);
          const form = this.forms.sum(applied, ...pushes.map((push) => [arithmetic.one, push[component]] as const));
          return { form, about: { node, component } };
        });
    });
  }

  /** One equation for each force. */
  compatibility(): Equation<T>[] {
    const inMembers = this.frame.members.flatMap(({ from, to }, member) =>
      this.members[member]!.fit(this.motions[from]!, this.motions[to]!).map((form) => ({ form, about: { member } })),
    );
    const atSupports = this.frame.supports.flatMap(({ node }, support) =>
      this.restraints[support]!.map(({ size, direction, imposed, flexibility }) => {
        const shares = Object.entries(direction) as [ReactionComponent, T][];
        const moves = shares.map(([component, share]) => [share, this.motions[node]![MOTION_OF[component]]!] as const);
        return { form: this.forms.sum(imposed.neg(), [flexibility, size], ...moves), about: { support } };
      }),
    );
    return [...atSupports, ...inMembers];
  }

  /** In the axes of the page. */
  private actionsOf({ load, axesOf }: NodeLoad<T>): Action<T>[] {
    const actions = actionsOf(load, this.arithmetic);
    if (axesOf === undefined) return actions;
    const member = this.frame.members[axesOf]!;
    const { dx, dy } = runOf(this.frame, member);
    return actions.map(({ Fx, Fy, ...rest }) => ({
      ...rest,
      Fx: Fx.mul(dx).sub(Fy.mul(dy)).div(member.length),
      Fy: Fx.mul(dy).add(Fy.mul(dx)).div(member.length),
    }));
  }

  private restraint(support: FrameSupport<T>, way: 'x' | 'y' | 'rotation', size: LinearForm<T>): Restraint<T> {
    const { zero, one, sin, cos } = this.arithmetic;
    const { incline = zero, settlement = zero, rotation = zero, ky, kr } = support;
    if (way === 'x') return { size, direction: { Fx: one }, imposed: zero, flexibility: zero };
    if (way === 'rotation')
      return { size, direction: { Mz: one }, imposed: rotation, flexibility: kr?.inverse() ?? zero };
    const direction = { Fx: sin(incline).neg(), Fy: cos(incline) };
    return { size, direction, imposed: settlement.mul(direction.Fy).neg(), flexibility: ky?.inverse() ?? zero };
  }
}
