import { EQUALS, inline, italic, type RichText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { MemberContext, PageContext } from '../context.js';
import { type FigureContext, SMALL_TYPE, setText, settingsOf } from '../context.js';
import { say } from '../words.js';
import type { PositionText, ValueNote } from './value-note.js';

// The ways to typeset a note, from the fullest to the shortest. Placement sees only their sizes.

export function withX({ variable = 'x' }: PageContext, { text, isName }: PositionText): RichText {
  return isName ? text : [italic(variable), EQUALS, ...text];
}

/** With `isStacked`, the position of a turning point is a second line under its value. */
export function valueSettings(
  context: FigureContext,
  { name, needsName, text, position }: ValueNote,
  isStacked: boolean,
): Typeset[] {
  const set = (line: RichText): Typeset[] =>
    isStacked && position ? [setText(context, [line, inline(withX(context, position))])] : settingsOf(context, line);
  if (name && needsName)
    return [...set([...name, EQUALS, ...text]), setText(context, [[...name, upright(' =')], inline(text)])];
  return name ? [...set([...name, EQUALS, ...text]), ...set(text)] : set(text);
}

/** The value alone, on one line. */
export function bareValue(context: FigureContext, { text }: ValueNote): Typeset {
  return setText(context, [inline(text)]);
}

/** On one line: the value, followed by its position if it is a turning point. */
export function valueAndPosition(context: FigureContext, { text, position }: ValueNote): Typeset {
  return setText(context, [inline(position ? say(context, 'at', { value: text, position: position.text }) : text)]);
}

export function positionSettings(context: MemberContext, position: PositionText): Typeset[] {
  return settingsOf(context, withX(context, position), SMALL_TYPE);
}

/** The position without `x =`, on one line. */
export function barePosition(context: FigureContext, { text }: PositionText): Typeset {
  return setText(context, [inline(text)], SMALL_TYPE);
}
