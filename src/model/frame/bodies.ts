import type { Cut } from '../frame-options.js';
import type { Frame, MemberEnd } from './frame.js';
import { MEMBER_ENDS } from './frame.js';
import { endsAt, restraintsOf } from './layout.js';

// The ways to cut a frame into free bodies. They depend only on how it is joined, and not on its numbers.

export interface End {
  readonly member: number;
  readonly end: MemberEnd;
}

/**
 * A place where a member is cut, and N, V and M act. The body lies toward the member's `end`. The cut is right at that
 * end if the body has only the node, at the other end if it has the whole member, and otherwise somewhere between.
 */
export interface Face extends End {
  readonly keeps: 'node' | 'piece' | 'member';
}

/** A pin between two bodies. Its force is what the node puts on some `ends`, and so the body with the node gets the opposite. */
export interface Pin {
  readonly node: number;
  readonly ends: readonly End[];
  readonly sense: 1 | -1;
  /** Set where more than one force acts through this node, so that its letter alone would not name this one. */
  readonly isShared: boolean;
}

/** Some members and nodes, and the places where they were cut free. The loads and reactions at its nodes act on it. */
export interface Body {
  readonly members: readonly number[];
  readonly nodes: readonly number[];
  readonly faces: readonly Face[];
  readonly pins: readonly Pin[];
}

export function wholeBody({ members, nodes }: Frame<unknown>): Body {
  return { members: [...members.keys()], nodes: [...nodes.keys()], faces: [], pins: [] };
}

export function jointBody(frame: Frame<unknown>, node: number): Body {
  return { members: [], nodes: [node], faces: endsAt(frame, node).map((end) => ({ ...end, keeps: 'node' })), pins: [] };
}

export function cutBody(frame: Frame<unknown>, { members, nodes }: Cut): Body {
  return {
    members: [...frame.members.keys()].filter((member) => nodesOf(frame, [member]).every((one) => nodes.includes(one))),
    nodes,
    faces: members.map((member) => ({
      member,
      end: nodes.includes(frame.members[member]!.from) ? 'from' : 'to',
      keeps: 'piece',
    })),
    pins: [],
  };
}

/**
 * The rigid parts, the two-force members, and the joints at which only such members meet. What acts at a pin goes with
 * one of the parts that meet there, and each other part gets a force from that one.
 */
export function bodiesBetweenPins(frame: Frame<unknown>): Body[] {
  const links = [...frame.members.keys()].filter((member) => isTwoForce(frame, member));
  const parts = rigidParts(frame, links);
  const owners = ownersOf(frame, parts);
  const pins = owners.flatMap((owner, node) => {
    const held = parts
      .map((members, part) => ({ part, ends: endsAt(frame, node).filter(({ member }) => members.includes(member)) }))
      .filter(({ part, ends }) => part !== owner && ends.length > 0);
    const isShared = held.length > 1 || frame.supports.some((support) => support.node === node);
    return held.flatMap(({ part, ends }): { part: number | undefined; pin: Pin }[] => [
      { part, pin: { node, ends, isShared, sense: 1 } },
      { part: owner, pin: { node, ends, isShared, sense: -1 } },
    ]);
  });
  const rigid = parts.map((members, part): Body => {
    const nodes = [...owners.keys()].filter((node) => owners[node] === part);
    const faces = nodes.flatMap((node) => jointBody(frame, node).faces).filter(({ member }) => links.includes(member));
    return { members, nodes, faces, pins: pins.filter((one) => one.part === part).map(({ pin }) => pin) };
  });
  const isJoint = (node: number): boolean =>
    endsAt(frame, node).length > 1 || frame.loads.some((one) => 'node' in one && one.node === node);
  const joints = [...owners.keys()].filter((node) => owners[node] === undefined && isJoint(node));
  // A bar that stands alone on a support keeps that node, so the reactions hold it there.
  const bars = links.map((member): Body => {
    const { from, to } = frame.members[member]!;
    const faces = MEMBER_ENDS.filter((end) => isJoint(end === 'from' ? to : from));
    return {
      members: [member],
      nodes: [from, to].filter((node) => !isJoint(node)),
      faces: faces.map((end) => ({ member, end, keeps: 'member' })),
      pins: [],
    };
  });
  return [...rigid, ...bars, ...joints.map((node) => jointBody(frame, node))];
}

/** Whether a member has no load, and no moment can reach either of its ends. */
export function isTwoForce(frame: Frame<unknown>, member: number): boolean {
  const own = frame.members[member]!;
  const isLoaded = frame.loads.some(
    (one) => 'member' in one && one.member === member && one.load.type !== 'temperature',
  );
  const turnsFreely = (node: number): boolean =>
    rigidEndsAt(frame, node).length === 1 &&
    !isClamped(frame, node) &&
    !frame.loads.some((one) => 'node' in one && one.node === node && one.load.type === 'moment');
  return !isLoaded && MEMBER_ENDS.every((end) => own.isPinned[end] || turnsFreely(own[end]));
}

/** The groups of members that are joined rigidly, without the `links`. */
export function rigidParts(frame: Frame<unknown>, links: readonly number[]): number[][] {
  const left = new Set([...frame.members.keys()].filter((member) => !links.includes(member)));
  const parts: number[][] = [];
  for (const first of left) {
    const part = new Set([first]);
    for (const member of part) {
      left.delete(member);
      const own = frame.members[member]!;
      const joints = MEMBER_ENDS.filter((end) => !own.isPinned[end]).map((end) => own[end]);
      for (const other of joints.flatMap((node) => rigidEndsAt(frame, node))) part.add(other.member);
    }
    parts.push([...part].sort((a, b) => a - b));
  }
  return parts;
}

/** For each node, the part that it goes with: the one that is joined to it rigidly, or else the first that is pinned to it. */
export function ownersOf(frame: Frame<unknown>, parts: readonly (readonly number[])[]): (number | undefined)[] {
  return frame.nodes.map((_, node) =>
    [...rigidEndsAt(frame, node), ...endsAt(frame, node)]
      .map(({ member }) => parts.findIndex((members) => members.includes(member)))
      .find((part) => part >= 0),
  );
}

export function nodesOf(frame: Frame<unknown>, members: readonly number[]): number[] {
  return [...new Set(members.flatMap((member) => MEMBER_ENDS.map((end) => frame.members[member]![end])))];
}

export function isClamped({ supports }: Frame<unknown>, node: number): boolean {
  return supports.some((one) => one.node === node && restraintsOf(one).includes('rotation'));
}

function rigidEndsAt(frame: Frame<unknown>, node: number): End[] {
  return endsAt(frame, node).filter(({ member, end }) => !frame.members[member]!.isPinned[end]);
}
