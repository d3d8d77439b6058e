import { Formula } from '../../../algebra/formula.js';
import type { Scalar } from '../../../math/arithmetic.js';
import { rational, toNumber } from '../../../math/rational.js';
import { approximateReal, exactReal } from '../../../math/real.js';
import type { Body, End, Face, Pin } from '../../../model/frame/bodies.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import type { Frame } from '../../../model/frame/frame.js';
import type { MemberField } from '../../../model/frame/frame-file.js';
import { MEMBER_FIELDS } from '../../../model/frame/frame-file.js';
import { runOf } from '../../../model/frame/layout.js';
import { holds, reactionName } from '../../../model/reaction-names.js';
import type { ReactionComponent } from '../../../model/solution.js';
import { NOISE, realAt } from '../../../model/value-at.js';
import { fromName, subscripted } from '../../../typeset/markup.js';
import type { Span } from '../../../typeset/rich-text.js';
import { italic, spansOf } from '../../../typeset/rich-text.js';
import type { Place } from '../../body/places.js';
import { quantityOf } from '../../diagram/quantities.js';
import type { Amount } from '../../notation.js';
import { times } from '../../notation.js';
import type { FrameContext } from '../context.js';
import { nodeAmount, supportsOf } from '../context.js';
import { endValue } from './end-forces.js';

/** A force or a couple where a body was cut free. With a positive `size`, it acts in its `sense`. */
interface NamedForce {
  readonly name: readonly Span[];
  readonly size: Amount<unknown>;
  /** 1 is the solver's positive sense: right, up and counter-clockwise, or that of its N, V and M. */
  readonly sense: 1 | -1;
}

export interface NodeForce extends NamedForce {
  readonly role: 'reaction' | 'pin';
  readonly node: number;
  readonly component: ReactionComponent;
}

export interface FaceForce extends NamedForce {
  readonly role: 'face';
  readonly face: Face;
  readonly field: MemberField;
}

export type BodyForce = NodeForce | FaceForce;

/** Where each member is cut that a body keeps a piece of. */
export type CutPlaces = ReadonlyMap<number, Place<unknown>>;

type NameOf = (member: number) => Span[];

/** All that holds a body in equilibrium with its loads. Those that happen to be zero are among them. */
export function forcesOn(context: FrameContext, body: Body, places: CutPlaces, nameOf: NameOf): BodyForce[] {
  return [
    ...body.faces.flatMap((face) => faceForces(context, face, places, body.faces.length === 1, nameOf)),
    ...body.pins.flatMap((pin) => pinForces(context, pin, nameOf)),
    ...reactionsAt(context, body.nodes),
  ];
}

/** The middle of the longest interval, which keeps a cut away from point loads. */
export function usualCut({ solved }: FrameContext, member: number): Place<unknown> {
  const own = solved.members[member]!;
  const { points } = own.solution;
  const [from, to] = points
    .slice(1)
    .map(({ at }, index) => [points[index]!.at, at] as const)
    .reduce((longest, one) => (one[1].sub(one[0]).gt(longest[1].sub(longest[0])) ? one : longest));
  const middle = (): Formula =>
    own
      .formulas()
      .position(from)
      .add(own.formulas().position(to))
      .div(Formula.of(rational(2)));
  return { at: from.add(to).div(2), formula: middle };
}

function reactionsAt(context: FrameContext, nodes: readonly number[]): NodeForce[] {
  return supportsOf(context).flatMap(({ name, node, support }, index) =>
    (nodes.includes(node) ? (['Mz', 'Fy', 'Fx'] as const) : []).flatMap((component): NodeForce[] => {
      const size = nodeAmount(context, ({ reactions }) => reactions[index]![component]);
      const symbol = reactionName(context.options, name, index, component);
      const isHeld = holds(support, component) || !context.notation.isZero(size);
      return isHeld ? [{ role: 'reaction', node, component, name: symbol, size, sense: 1 }] : [];
    }),
  );
}

/** Where a body has only one face, the name of the member says nothing, unless it is a bar. */
function faceForces(
  context: FrameContext,
  face: Face,
  places: CutPlaces,
  isOnlyFace: boolean,
  nameOf: NameOf,
): FaceForce[] {
  const { member, end, keeps } = face;
  const own = context.frame.members[member]!;
  const solved = context.solved.members[member]!;
  const isLink = isTwoForce(context.frame, member);
  const fields = MEMBER_FIELDS.filter((field) =>
    isLink ? field === 'N' : field !== 'M' || keeps !== 'node' || !own.isPinned[end],
  );
  const valueIn = (field: MemberField): Amount<unknown> => {
    if (isLink || keeps !== 'piece') return endValue(context, member, end, field);
    const [{ at, formula }, side] = [places.get(member)!, end === 'from' ? 'left' : 'right'] as const;
    return {
      value: realAt(solved.solution, field, at, side),
      formula: () => solved.formulas().valueAt(field, at, side, formula(undefined)),
    };
  };
  return fields.map((field) => {
    const { symbol, sign } = quantityOf(context, field);
    const name = isOnlyFace && !isLink ? spansOf(symbol) : subscripted(spansOf(symbol), nameOf(member));
    return { role: 'face', face, field, name, size: times(sign, valueIn(field)), sense: sign };
  });
}

function pinForces(context: FrameContext, { node, ends, sense, isShared }: Pin, nameOf: NameOf): NodeForce[] {
  const { frame } = context;
  return (['Fx', 'Fy'] as const).map((component) => {
    const plain = subscripted(fromName(frame.nodes[node]!.name), [italic(component === 'Fx' ? 'x' : 'y')]);
    const name = isShared ? subscripted(plain, nameOf(ends[0]!.member)) : plain;
    return { role: 'pin', node, component, name, size: pushOn(context, ends, component), sense };
  });
}

/** The force that a node puts on some ends of members, to the right or upward. */
function pushOn(context: FrameContext, ends: readonly End[], component: 'Fx' | 'Fy'): Amount<unknown> {
  const { frame, solved } = context;
  const terms = ends.flatMap(({ member, end }) =>
    (['N', 'V'] as const).map((field) => {
      const share = <T extends Scalar<T>>(one: Frame<T>): T => {
        const { dx, dy } = runOf(one, one.members[member]!);
        const run = { N: { Fx: dx, Fy: dy }, V: { Fx: dy, Fy: dx.neg() } }[field][component];
        return (end === 'to' ? run : run.neg()).div(one.members[member]!.length);
      };
      return { share, force: endValue(context, member, end, field) };
    }),
  );
  const exact = terms.map(({ share, force }) => (frame.isRounded ? undefined : force.value.exact()?.mul(share(frame))));
  const parts = terms.map(({ share, force }) => force.value.approx * toNumber(share(frame)));
  const sum = parts.reduce((total, part) => total + part);
  return {
    value: exact.every((one) => one !== undefined)
      ? exactReal(exact.reduce((total, one) => total.add(one)))
      : approximateReal(Math.abs(sum) < NOISE * Math.max(...parts.map(Math.abs)) ? 0 : sum),
    formula: () =>
      terms
        .map(({ share, force }) => force.formula(undefined)!.mul(share(solved.formulas().frame)))
        .reduce((total, one) => total.add(one)),
  };
}
