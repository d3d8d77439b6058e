import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import { endsAt, isBar, restraintsOf } from '../../model/frame/layout.js';
import { about } from '../document.js';
import type { Expression } from '../expression.js';
import type { FrameWorking } from './frame-working.js';

/** Where the members are pinned, and which of them are two-force members. */
export function jointSentences(working: FrameWorking): Text[] {
  const say = messages().frame;
  const { frame } = working;
  if (working.kind === 'truss') return [[say.pinnedThroughout]];
  const members = (indices: readonly number[]): Expression[] => indices.map((index) => working.member(index));
  const joints = frame.nodes.flatMap((_, node) => {
    const ends = endsAt(frame, node);
    const pinned = ends.filter(({ member, end }) => frame.members[member]!.isPinned[end]).map(({ member }) => member);
    const isClamped = frame.supports.some((one) => one.node === node && restraintsOf(one).includes('rotation'));
    const rigid = ends.length - pinned.length + Number(isClamped);
    // A pin joins nothing where one member ends on a pin or a roller.
    const joins = pinned.length > 0 && pinned.length + rigid > 1;
    return joins ? [{ at: working.node(node), pinned, isHinge: rigid <= 1 && !isClamped }] : [];
  });
  const hinges = joints.filter(({ isHinge }) => isHinge).map(({ at }) => at);
  const bars = [...frame.members.keys()].filter((member) => isBar(frame, member));
  return [
    ...about(hinges, say.hinges),
    ...joints.filter(({ isHinge }) => !isHinge).map(({ at, pinned }) => say.pinned(members(pinned), at)),
    ...about(members(bars), say.twoForce),
  ];
}
