import { isTwoForce } from '../../../model/frame/bodies.js';
import type { ForceLabels } from '../../../model/frame-options.js';
import { isAsked, reactionOptions, showsReactions } from '../../../model/reaction-names.js';
import { FORCE, MOMENT } from '../../../model/units.js';
import { widthOf } from '../../../placement/spots.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { EQUALS, plainText, upright } from '../../../typeset/rich-text.js';
import { SMALL_TYPE, setText } from '../../context.js';
import { sizeOf } from '../../notation.js';
import type { FrameContext } from '../context.js';
import type { BodyForce } from './forces.js';

/** In points. A wider formula goes into the legend. */
const WIDEST_VALUE = 70;

/** A force as it is shown: the sense of its arrow, as in `BodyForce`, and the text beside it. */
export interface ShownForce {
  readonly force: BodyForce;
  readonly sense: 1 | -1;
  readonly text: RichText;
  /** Its line in the legend. */
  readonly entry?: RichText;
}

/**
 * An unknown has its positive sense, and is drawn even if it turns out to be zero. A known force points the way that it
 * acts. The exception is an N, V or M with its name, which keeps the sign that it has in the diagrams.
 */
export function shownForce(context: FrameContext, force: BodyForce, labels: ForceLabels): ShownForce | undefined {
  const { options, notation, frame } = context;
  const { role, name, size, sense } = force;
  if (role === 'reaction' ? !showsReactions(context) : options.blank) return undefined;
  const { values } = reactionOptions(options);
  const isQuestion =
    role === 'reaction' ? isAsked(options, frame.nodes[force.node]!.name, force.component) : values === '?';
  if (isQuestion) return { force, sense, text: plainText(name).includes('?') ? name : [...name, EQUALS, upright('?')] };
  if (labels === 'names') return { force, sense, text: name };

  const isSigned = role === 'face' && labels === 'both';
  // A bar with no force says so, or it would seem to have been forgotten.
  const isInBar = role === 'face' && isTwoForce(frame, force.face.member);
  if (notation.isZero(size) && !isInBar) return undefined;
  const unit = (role === 'face' ? force.field === 'M' : force.component === 'Mz') ? MOMENT : FORCE;
  const value = role === 'reaction' && !values ? undefined : notation.result(isSigned ? size : sizeOf(size), unit);
  const shown = { force, sense: size.value.approx < 0 && !isSigned ? (-sense as 1 | -1) : sense };
  if (!value) return { ...shown, text: name };
  const full = [...name, EQUALS, ...value];
  if (widthOf(setText(context, [value], SMALL_TYPE)) > WIDEST_VALUE) return { ...shown, text: name, entry: full };
  return { ...shown, text: labels === 'values' ? value : full };
}
