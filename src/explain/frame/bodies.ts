import { Formula } from '../../algebra/formula.js';
import { messages } from '../../messages/index.js';
import { nodesOf, ownersOf, rigidParts } from '../../model/frame/bodies.js';
import type { MemberEnd } from '../../model/frame/frame.js';
import { endsAt, isBar } from '../../model/frame/layout.js';
import type { UnknownValue } from '../equilibrium.js';
import { symbol } from '../expression.js';
import type { FrameWorking } from './frame-working.js';
import { atNode, type FrameForce } from './plane-forces.js';

/** Something that is in equilibrium by itself: the whole frame, a rigid part of it, or a joint of bars. */
export interface FreeBody {
  readonly kind: 'whole' | 'part' | 'joint';
  readonly members: readonly number[];
  readonly nodes: readonly number[];
  readonly forces: readonly FrameForce[];
}

/**
 * Takes a frame apart at its pins. A bar is not a body, but a pair of forces. What acts at a pin goes with one of the
 * parts that meet there, and each other part gets a force from that one.
 */
export function bodiesOf(working: FrameWorking, external: readonly FrameForce[]): FreeBody[] {
  const { frame } = working;
  const parts = rigidParts(
    frame,
    [...frame.members.keys()].filter((member) => isBar(frame, member)),
  );
  const partOf = (member: number): number => parts.findIndex((members) => members.includes(member));
  const owners = ownersOf(frame, parts).map((part, node) => part ?? parts.length + node);
  const forces = Array.from({ length: parts.length + frame.nodes.length }, (): FrameForce[] => []);
  for (const force of [...external, ...barForces(working)]) {
    forces['node' in force.site ? owners[force.site.node]! : partOf(force.site.member)]!.push(force);
  }
  frame.nodes.forEach((_, node) => {
    const held = endsAt(frame, node).filter(({ member }) => !isBar(frame, member) && partOf(member) !== owners[node]);
    // At a support, the plain name could be that of a reaction.
    const isShared = held.length > 1 || frame.supports.some((support) => support.node === node);
    for (const { member, end } of held) {
      const pair = pinForces(working, node, member, end, isShared);
      forces[partOf(member)]!.push(...pair);
      forces[owners[node]!]!.push(...pair.map(opposite));
    }
  });

  return [
    ...parts.map(
      (members, part): FreeBody => ({ kind: 'part', members, nodes: nodesOf(frame, members), forces: forces[part]! }),
    ),
    ...owners.flatMap((owner, node): FreeBody[] =>
      owner < parts.length ? [] : [{ kind: 'joint', members: [], nodes: [node], forces: forces[owner]! }],
    ),
  ];
}

/** Each bar pulls on its two nodes. */
export function barForces(working: FrameWorking): FrameForce[] {
  const { frame } = working;
  return frame.members.flatMap(({ name, from, to }, member) => {
    if (!isBar(frame, member)) return [];
    const value = working.endForces(member, 'from').N;
    const unknown: UnknownValue = {
      symbol: working.fieldSymbol('N', name),
      value,
      unit: 'force',
      senses: messages().frameForces.senses.bar,
    };
    const { cos, sin } = working.slopeOf(member);
    const pull = { ...atNode(working, from), way: { Fx: cos, Fy: sin }, value, unknown };
    return [pull, { ...opposite(pull), ...atNode(working, to) }];
  });
}

/** What a pin puts on the end of a member. */
function pinForces(
  working: FrameWorking,
  node: number,
  member: number,
  end: MemberEnd,
  isShared: boolean,
): FrameForce[] {
  const push = working.pushOf(member, end);
  const { name } = working.frame.members[member]!;
  return (['Fx', 'Fy'] as const).map((component) => {
    const value = push[component].neg();
    const unknown: UnknownValue = {
      symbol: symbol(working.frame.nodes[node]!.name, (component === 'Fx' ? 'x' : 'y') + (isShared ? `,${name}` : '')),
      value,
      unit: 'force',
      senses: messages().frameForces.senses.pin(component, name),
    };
    return { ...atNode(working, node), way: { [component]: Formula.ONE }, value, unknown };
  });
}

function opposite(force: FrameForce): FrameForce {
  return {
    ...force,
    way: Object.fromEntries(Object.entries(force.way).map(([component, share]) => [component, share.neg()])),
  };
}
