import { ABOVE, BELOW, opposite } from '../../../geometry/plane.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { spotAlong, spotAt } from '../../../placement/spots.js';
import { fromName } from '../../../typeset/markup.js';
import { inline, upright } from '../../../typeset/rich-text.js';
import { setText } from '../../context.js';
import { say } from '../../words.js';
import type { FrameContext } from '../context.js';
import { pointOn } from '../sketch.js';
import { gapTo } from './plots.js';
import type { Value } from './value-labels.js';

const TYPE = 7.2;
const LINE_GAP = 2;

/** How far an extreme is from the start of its member. It stands next to the value, or else at the foot of its ordinate. */
export function positionRequest(context: FrameContext, { plot, note }: Value, { box }: Spot): LabelRequest[] {
  const { position, tip } = note;
  if (!position) return [];
  const { axis, member } = plot.placed;
  const from = say(context, 'fromNode', {
    value: position.text,
    node: fromName(context.frame.nodes[member.from]!.name),
  });
  const content = setText(context, [inline([upright('('), ...from, upright(')')])], TYPE);
  const isAbove = axis.turn({ x: 0, y: tip.side }).y < -0.3;
  const byTheValue = (isAbove ? [ABOVE, BELOW] : [BELOW, ABOVE]).flatMap((way) =>
    [0.5, 0, 1].map((across) => {
      const x = box.left + across * (box.right - box.left);
      const y = way === ABOVE ? box.top - LINE_GAP : box.bottom + LINE_GAP;
      return spotAt(content, { x, y }, across, way === ABOVE ? 1 : 0, 0);
    }),
  );
  const side = opposite(tip.side);
  const atTheFoot = [0.5, 0.3, 0.7].flatMap((across) =>
    [3.6, 5.6].map((gap) =>
      spotAlong(axis, content, { x: tip.point.x, y: side * gap }, across, side === ABOVE ? 1 : 0, 0),
    ),
  );
  return [
    {
      anchor: pointOn(plot.placed, tip.point.x),
      content,
      spots: () => [...byTheValue, ...atTheFoot],
      allows: (spot) => plot.rivals.every((other) => other.isIdle || gapTo(other, spot.box) > gapTo(plot, spot.box)),
      color: context.theme.ink,
      priority: 1,
      outward: side,
    },
  ];
}
