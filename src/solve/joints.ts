import type { Arithmetic, Scalar } from '../math/arithmetic.js';
import { addMultiple, constantForm, type LinearForm } from '../math/linear-system.js';
import { HOLDS } from '../model/beam.js';
import { type Axial, type AxialNode, integrateAxial } from './axial.js';
import { coupleAt, forceAt } from './nodes.js';
import { type Bending, loadResponse, mapBending, type Segment, unitResponses } from './segments.js';

/** The fields just to one side of a joint, in terms of the unknowns. */
export interface Face<T> extends Bending<LinearForm<T>> {
  readonly axial?: Axial<LinearForm<T>>;
}

/** A joint with the beam on each side of it. There is nothing beyond an end. */
interface Joint<T> extends AxialNode<T> {
  readonly left: Face<T> | undefined;
  readonly right: Face<T> | undefined;
}

type Reading<T> = (face: Face<T>) => LinearForm<T>;

/** Writes what must hold at each joint, as forms that must be zero. */
export class JointEquations<T extends Scalar<T>> {
  constructor(private readonly arithmetic: Arithmetic<T>) {}

  carryAcross(segment: Segment<T>, start: Face<T>): Face<T> {
    const { one } = this.arithmetic;
    const { toShear, toMoment } = unitResponses(segment, this.arithmetic);
    const length = toShear.M;
    const bent = mapBending(loadResponse(segment, this.arithmetic), (value, field) =>
      this.add(this.add(constantForm(value), toShear[field], start.V), toMoment[field], start.M),
    );
    return {
      ...bent,
      slope: this.add(bent.slope, one, start.slope),
      deflection: this.add(this.add(bent.deflection, length, start.slope), one, start.deflection),
      axial: start.axial && this.carryAlong(segment, start.axial),
    };
  }

  at(node: AxialNode<T>, left: Face<T> | undefined, right: Face<T> | undefined): LinearForm<T>[] {
    const joint = { ...node, left, right };
    const incline = node.support?.incline;
    if (incline) return [...this.onSlope(joint, incline), ...this.rotation(joint)];
    return [
      ...this.vertical(joint),
      ...this.rotation(joint),
      ...((left ?? right)!.axial ? this.horizontal(joint) : []),
    ];
  }

  private carryAlong(segment: Segment<T>, { N, shift }: Axial<LinearForm<T>>): Axial<LinearForm<T>> {
    const { zero } = this.arithmetic;
    const loaded = integrateAxial(segment, { N: zero, shift: zero }, this.arithmetic).at(-1)!;
    const { reach } = segment.at(-1)!;
    const flexibility = segment.reduce((total, node) => total.add(node.axialFlexibility.mul(node.reach)), zero);
    return {
      N: this.plus(N, loaded.N.at(reach)),
      shift: this.plus(this.add(shift, flexibility, N), loaded.shift.at(reach)),
    };
  }

  private vertical(joint: Joint<T>): LinearForm<T>[] {
    const { support, hinge, force, left, right } = joint;
    const { zero } = this.arithmetic;
    if (hinge?.type === 'shear') return [this.plus(left!.V, force.left), this.plus(right!.V, force.right.neg())];
    const deflections = this.onFaces(joint, (face) => face.deflection);
    if (support && HOLDS[support.type].y) return deflections.map((form) => this.plus(form, support.settlement ?? zero));
    return [this.add(this.lift(joint), support?.ky ?? zero, deflections[0]!), ...this.continuity(deflections)];
  }

  private horizontal(joint: Joint<T>): LinearForm<T>[] {
    const shifts = this.onFaces(joint, (face) => face.axial!.shift);
    return joint.isAnchor ? shifts : [this.pull(joint), ...this.continuity(shifts)];
  }

  /** The beam moves along the surface, and the reaction is square to it. */
  private onSlope(joint: Joint<T>, incline: T): LinearForm<T>[] {
    const { zero, sin, cos } = this.arithmetic;
    const nothing = constantForm(zero);
    const deflections = this.onFaces(joint, (face) => face.deflection);
    const shifts = this.onFaces(joint, (face) => face.axial!.shift);
    const rise = this.add(nothing, cos(incline), this.plus(deflections[0]!, joint.support!.settlement ?? zero));
    return [
      joint.isStill ? rise : this.add(rise, sin(incline).neg(), shifts[0]!),
      this.add(this.add(nothing, sin(incline), this.lift(joint)), cos(incline).neg(), this.pull(joint)),
      ...this.continuity(deflections),
      ...this.continuity(shifts),
    ];
  }

  private rotation(joint: Joint<T>): LinearForm<T>[] {
    const { support, hinge, couple, left, right } = joint;
    const { zero } = this.arithmetic;
    if (hinge?.type === 'hinge') {
      const kink = this.jump(joint, (face) => face.slope);
      const moments = [this.plus(left!.M, couple.left.neg()), this.plus(right!.M, couple.right)];
      return moments.map((moment) => this.add(moment, (hinge.kr ?? zero).neg(), kink));
    }
    const slopes = this.onFaces(joint, (face) => face.slope);
    if (support && HOLDS[support.type].rotation)
      return slopes.map((form) => this.plus(form, (support.rotation ?? zero).neg()));
    const unbalanced = this.plus(
      this.jump(joint, (face) => face.M),
      coupleAt(joint),
    );
    return [this.add(unbalanced, (support?.kr ?? zero).neg(), slopes[0]!), ...this.continuity(slopes)];
  }

  /** The upward force that a support must give. */
  private lift(joint: Joint<T>): LinearForm<T> {
    return this.plus(
      this.jump(joint, (face) => face.V),
      forceAt(joint).neg(),
    );
  }

  /** The force to the left that a support must give. */
  private pull(joint: Joint<T>): LinearForm<T> {
    return this.plus(
      this.jump(joint, (face) => face.axial!.N),
      joint.Fx,
    );
  }

  private onFaces({ left, right }: Joint<T>, read: Reading<T>): LinearForm<T>[] {
    return [right, left].flatMap((face) => (face ? [read(face)] : []));
  }

  private continuity([right, left]: readonly LinearForm<T>[]): LinearForm<T>[] {
    return left && right ? [this.add(right, this.arithmetic.one.neg(), left)] : [];
  }

  private jump({ left, right }: Joint<T>, read: Reading<T>): LinearForm<T> {
    const nothing = constantForm(this.arithmetic.zero);
    return this.add(right ? read(right) : nothing, this.arithmetic.one.neg(), left ? read(left) : nothing);
  }

  private add(form: LinearForm<T>, factor: T, other: LinearForm<T>): LinearForm<T> {
    return addMultiple(form, factor, other, this.arithmetic);
  }

  private plus(form: LinearForm<T>, value: T): LinearForm<T> {
    return this.arithmetic.isZero(value) ? form : { terms: form.terms, constant: form.constant.add(value) };
  }
}
