import { endsAt, isBar, restraintsOf } from '../../model/frame/layout.js';
import { forCount, listed, type Text, text } from '../document.js';
import type { FrameWorking } from './frame-working.js';

/** Where the members are pinned, and which of them are two-force members. */
export function jointSentences(working: FrameWorking): Text[] {
  const { frame } = working;
  if (working.noun === 'truss') return [['Its bars are pinned at every joint, and carry only axial forces.']];
  const members = (indices: readonly number[]): Text => listed(indices.map((index) => working.member(index)));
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
    ...forCount(hinges, text`It has a hinge at ${listed(hinges)}.`, text`It has hinges at ${listed(hinges)}.`),
    ...joints
      .filter(({ isHinge }) => !isHinge)
      .flatMap(({ at, pinned }) =>
        forCount(
          pinned,
          text`The member ${members(pinned)} is joined by a pin at ${at}, so it carries no moment there.`,
          text`The members ${members(pinned)} are joined by pins at ${at}, so they carry no moment there.`,
        ),
      ),
    ...forCount(
      bars,
      text`The member ${members(bars)} is a two-force member, because it is pinned at both ends and has no load between them.`,
      text`The members ${members(bars)} are two-force members, because each is pinned at both ends and has no load between them.`,
    ),
  ];
}
