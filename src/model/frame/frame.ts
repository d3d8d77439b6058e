import type { Rational } from '../../math/rational.js';
import type { Load, MomentLoad, PointLoad, Support } from '../beam.js';
import type { KeyPath } from '../diagnostics.js';
import { mapLoad } from '../loads/index.js';
import type { Convert } from '../loads/kind.js';
import { mapKeys, SUPPORT_UNITS } from '../map-beam.js';
import type { UnitPowers, Units } from '../units.js';
import { FORCE, LENGTH, NO_UNIT, RIGIDITY, STRESS } from '../units.js';
// x runs right and y up. Members, supports and loads name nodes and members by their index.

export interface FrameNode<Q = Rational> {
  readonly name: string;
  readonly x: Q;
  readonly y: Q;
}

export type MemberEnd = 'from' | 'to';

export const MEMBER_ENDS: readonly MemberEnd[] = ['from', 'to'];

export const STIFFNESS_UNITS = { E: STRESS, I: [0, 4], EI: RIGIDITY, A: [0, 2], EA: FORCE } as const satisfies Record<
  string,
  UnitPowers
>;

export type StiffnessKey = keyof typeof STIFFNESS_UNITS;

export type Stiffnesses<Q = Rational> = Readonly<Partial<Record<StiffnessKey, Q>>>;

export interface Member<Q = Rational> {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly length: Q;
  /** Missing where the member does not bend. */
  readonly EI?: Q;
  /** Missing where it does not stretch. */
  readonly EA?: Q;
  /** What the file gives for EI and EA: each itself, or its factors. It is only shown. */
  readonly given?: Stiffnesses<Q>;
  /** The ends that are pinned, by `release`, `hinges` or `truss`. */
  readonly isPinned: Readonly<Record<MemberEnd, boolean>>;
}

export const FACINGS = ['up', 'down', 'left', 'right'] as const;

export type Facing = (typeof FACINGS)[number];

export interface FrameSupport<Q = Rational> extends Omit<Support<Q>, 'at' | 'name'> {
  readonly node: number;
  /** Set where the author turns its symbol. A support that stands on a floor faces up. */
  readonly facing?: Facing;
}

/** A force or a couple at a node. The position in `load` is 0. */
export interface NodeLoad<Q = Rational> {
  readonly node: number;
  readonly load: PointLoad<Q> | MomentLoad<Q>;
  /** Set where down and right are not those of the page, but those of this member, as with `isLocal`. */
  readonly axesOf?: number;
}

/** The positions in `load` are distances along the member. Down and right are those of the page, unless `isLocal`. */
export interface MemberLoad<Q = Rational> {
  readonly member: number;
  readonly load: Load<Q>;
  /** Set where down is toward the right of someone who walks from `from` to `to`, and right is the way they walk. */
  readonly isLocal?: boolean;
  /** Set where the intensity is per length of the member's projection, square to the load. */
  readonly isProjected?: boolean;
  /** Set where it is one piece of a load that runs over several members. */
  readonly run?: Run<Q>;
}

/** A load on a chain of members. The pieces of one such load follow one another in `Frame.loads`. */
export interface Run<Q = Rational> {
  /** The nodes of the chain, in the order in which it is walked. The x of an equation is measured from the first. */
  readonly nodes: readonly number[];
  /** Set where the author gave the whole load by its total. */
  readonly total?: Q;
}

/** `item` is its place under `loads`. One item makes a load for each member that it names. */
export type FrameLoad<Q = Rational> = (NodeLoad<Q> | MemberLoad<Q>) & { readonly item: number };

/** A valid plane frame, with every quantity in `units`. Nodes, members and supports keep the order of the file. */
export interface Frame<Q = Rational> {
  readonly units: Units;
  readonly nodes: readonly FrameNode<Q>[];
  readonly members: readonly Member<Q>[];
  readonly supports: readonly FrameSupport<Q>[];
  readonly loads: readonly FrameLoad<Q>[];
  /** False where the file gives no size of EI. It then counts as 1, so displacements are multiples of 1/EI. */
  readonly hasStiffness: boolean;
  /** The stiffnesses that members are given as multiples of, as in `I: 2*I`. They are only shown. */
  readonly references?: Stiffnesses<Q>;
  /** Set where the displacements are true although EI has no size: the frame only moves, with no force in it. */
  readonly needsNoEI?: boolean;
  /** Set where a coordinate, a length or any other quantity is irrational, and so has been rounded. */
  readonly isRounded?: boolean;
}

/** The path of the quantities that say again, in the author's terms, what EI and EA say. */
export const ONLY_SHOWN = 'stiffness';

/** The same frame with each quantity converted. `path` leads to the item that the quantity belongs to. */
export function mapFrame<A, B>(
  frame: Frame<A>,
  convert: (quantity: A, path: KeyPath, unit: UnitPowers) => B,
): Frame<B> {
  const under =
    (...path: KeyPath): Convert<A, B> =>
    (quantity, unit) =>
      convert(quantity, path, unit);
  // A stiffness that is only a multiple of EI has no unit to convert.
  const memberUnits = { length: LENGTH, EI: hasSizeOfEI(frame) ? RIGIDITY : NO_UNIT, EA: FORCE };
  const { at: _, ...supportUnits } = SUPPORT_UNITS;
  const { references, ...rest } = frame;
  return {
    ...rest,
    nodes: frame.nodes.map((node) => mapKeys(node, { x: LENGTH, y: LENGTH }, under('nodes', node.name))),
    members: frame.members.map(({ given, ...member }) => ({
      ...mapKeys(member, memberUnits, under('members')),
      ...(given && { given: mapKeys(given, STIFFNESS_UNITS, under(ONLY_SHOWN)) }),
    })),
    ...(references && { references: mapKeys(references, STIFFNESS_UNITS, under(ONLY_SHOWN)) }),
    supports: frame.supports.map((support, index) => mapKeys(support, supportUnits, under('supports', index))),
    loads: frame.loads.map((one) => mapFrameLoad(one, under('loads', one.item))),
  };
}

function mapFrameLoad<A, B>(one: FrameLoad<A>, convert: Convert<A, B>): FrameLoad<B> {
  const run = 'member' in one && one.run && mapKeys(one.run, { total: FORCE }, convert);
  return { ...one, load: mapLoad(one.load, convert), ...(run && { run }) } as FrameLoad<B>;
}

/** False where the EI of each member is only a multiple of one EI that the file leaves open. */
export function hasSizeOfEI({ hasStiffness, needsNoEI }: Frame<unknown>): boolean {
  return hasStiffness && !needsNoEI;
}

export function quantitiesInFrame<Q>(frame: Frame<Q>): Q[] {
  const all: Q[] = [];
  mapFrame(frame, (quantity, [key]) => key === ONLY_SHOWN || all.push(quantity));
  return all;
}
