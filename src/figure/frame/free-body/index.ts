import { lazy } from '../../../math/lazy.js';
import type { Body } from '../../../model/frame/bodies.js';
import { bodiesBetweenPins, cutBody, isTwoForce, jointBody, wholeBody } from '../../../model/frame/bodies.js';
import { MEMBER_FIELDS } from '../../../model/frame/frame-file.js';
import type { BodyPanel } from '../../../model/frame-options.js';
import type { GivenPosition } from '../../../model/panels.js';
import { LENGTH } from '../../../model/units.js';
import { valueAt } from '../../../model/value-at.js';
import { fromName } from '../../../typeset/markup.js';
import type { RichText, Span } from '../../../typeset/rich-text.js';
import { EQUALS, italic, upright } from '../../../typeset/rich-text.js';
import type { Place } from '../../body/places.js';
import { amount } from '../../notation.js';
import { say, spaced } from '../../words.js';
import type { FrameContext } from '../context.js';
import { memberName } from '../context.js';
import type { FramePanel } from '../grid.js';
import { alone, apart, section } from './body-pictures.js';
import type { CutPanel } from './cutting-line.js';
import { cutsOf, letterOf, placesOf } from './cutting-line.js';
import { hasRaisedLoad } from './end-forces.js';
import { listed, shownForce } from './force-labels.js';
import type { BodyForce } from './forces.js';
import { forcesOn } from './forces.js';
import { partsPanel } from './panel.js';
import type { ShownBody } from './shown-body.js';

type Choice = BodyPanel<GivenPosition>;

/** The room, in points, that the labelled forces on the two sides of a body usually need. */
const MARGIN = 150;

export function bodyPanel(context: FrameContext, choice: Choice): Omit<FramePanel, 'name'> {
  if (choice.of === 'members') return partsPanel(context);
  const { heading } = context;
  const title = spaced(heading?.caption, heading?.title ?? titleOf(context, choice));
  const bodies = shownBodies(context, choice);
  if (bodies.length > 1) return { title, margin: 0, isWide: true, draw: lazy(() => apart(context, bodies)) };
  const draw: FramePanel['draw'] = (scale, isLastTry, _, room) =>
    choice.of === 'cut'
      ? section(context, bodies[0]!, scale, isLastTry, room)
      : alone(context, bodies[0]!, scale, isLastTry);
  return {
    title,
    margin: choice.of === 'joint' ? 0 : MARGIN,
    isPart: choice.of === 'joint' || choice.of === 'cut',
    draw,
  };
}

/** The bodies of a panel, each with the forces that are drawn on it. */
export function shownBodies(context: FrameContext, choice: Choice): ShownBody[] {
  const places = choice.of === 'cut' ? placesOf(context, choice) : new Map();
  // A member is spelt as in this cut, or else as in the first cut that names it.
  const cuts = [...(choice.of === 'cut' ? [choice] : []), ...cutsOf(context)];
  const nameOf = (member: number): Span[] => {
    const own = context.frame.members[member]!;
    const isBackward = cuts.find(({ members }) => members.includes(member))?.backward.includes(member);
    return memberName(context, isBackward ? { ...own, from: own.to, to: own.from } : own);
  };
  return bodiesOf(context, choice).map((body) => ({
    ...body,
    places,
    forces: forcesOn(context, body, places, nameOf)
      .flatMap((force) => shownForce(context, force, choice) ?? [])
      .map((shown) => (isHemmedIn(context, body, shown.force) ? listed(shown) : shown)),
  }));
}

/** The face of a rafter that is cut with its tie has a load over it and the tie under it, and so no room for values. */
function isHemmedIn(context: FrameContext, { faces }: Body, force: BodyForce): boolean {
  return (
    force.role === 'face' &&
    force.face.keeps === 'piece' &&
    faces.length > 1 &&
    hasRaisedLoad(context, force.face.member)
  );
}

function bodiesOf({ frame }: FrameContext, choice: Choice): Body[] {
  if (choice.of === 'cut') return [cutBody(frame, choice)];
  if (choice.of === 'joint') return [jointBody(frame, choice.node)];
  return choice.of === 'whole' ? [wholeBody(frame)] : bodiesBetweenPins(frame);
}

function titleOf(context: FrameContext, choice: Choice): RichText | undefined {
  if (choice.of === 'joint') return say(context, 'joint', { node: fromName(context.frame.nodes[choice.node]!.name) });
  return choice.of === 'cut' ? cutTitle(context, choice) : undefined;
}

/** The forces in a member that bends depend on where it is cut, so the title says that, and on which side of a load there. */
function cutTitle(context: FrameContext, cut: CutPanel): RichText {
  const letter = italic(letterOf(context, cut));
  const value = say(context, 'cut', { name: [letter, upright('–'), letter] });
  const [[member, { at, formula }]] = [...placesOf(context, cut)] as [[number, Place<unknown>]];
  const isPlaced = cut.members.length === 1 && !isTwoForce(context.frame, member);
  const distance = isPlaced && context.notation.given(amount(at, formula), LENGTH);
  if (!distance) return value;
  const { solution } = context.solved.members[member]!;
  const jumps = MEMBER_FIELDS.some(
    (field) => !valueAt(solution, field, at, 'left').equals(valueAt(solution, field, at, 'right')),
  );
  const side = cut.nodes.includes(context.frame.members[member]!.from) ? 'justBefore' : 'justAfter';
  return say(context, jumps ? side : 'at', { value, position: [italic('s'), EQUALS, ...distance] });
}
