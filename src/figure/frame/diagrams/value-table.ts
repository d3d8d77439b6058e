import { LENGTH } from '../../../model/units.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { inline, upright } from '../../../typeset/rich-text.js';
import type { MemberContext } from '../../context.js';
import { ordinateNotes } from '../../diagram/notes.js';
import type { Quantity } from '../../diagram/quantities.js';
import { Trace } from '../../diagram/trace.js';
import { amount } from '../../notation.js';
import type { Subplot } from '../../stack.js';
import { say } from '../../words.js';
import { memberName } from '../context.js';
import { nodeLetters, placeOrRefuse } from '../labelling.js';
import { listByName } from '../named-values.js';
import type { Sketch } from '../sketch.js';
/**
 * For a frame with no room for its values: the nodes are lettered, and a table lists each member's values from its
 * start to its end.
 */
export function valueTable(sketch: Sketch, quantity: Quantity): Subplot[] {
  const { context, canvas, members } = sketch;
  placeOrRefuse(canvas, nodeLetters(sketch, 7.5), 'the names of these nodes');
  return listByName(
    context,
    members.map((placed) => ({
      name: memberName(context, placed.member),
      texts: valuesAlong(placed.context, quantity),
    })),
  );
}

/** A value between the ends comes with its distance along the member. */
function valuesAlong(context: MemberContext, quantity: Quantity): RichText[] {
  const { notation, xScale, solution } = context;
  const notes = ordinateNotes(context, quantity, new Trace(context, quantity, 1)).sort(
    (a, b) => a.tip.point.x - b.tip.point.x,
  );
  const covers = (x: number): boolean =>
    notes.some(({ tip }) => Math.abs(Math.abs(tip.point.x - x) - (tip.halfRun ?? 0)) < 1e-6);
  const texts = notes.map(({ text, tip, position }) => {
    const point = solution.points.slice(1, -1).find(({ at }) => xScale.x(at) === tip.point.x);
    const place = point
      ? notation.given(
          amount(point.at, (symbolic) => symbolic.position(point.at)),
          LENGTH,
        )
      : position?.text;
    return inline(place ? say(context, 'at', { value: text, position: place }) : text);
  });
  const zero = [[upright('0')]];
  return notes.length === 0 ? zero : [...(covers(0) ? [] : zero), ...texts, ...(covers(xScale.right) ? [] : zero)];
}
