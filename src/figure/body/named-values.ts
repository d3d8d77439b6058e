import type { UnitPowers } from '../../model/units.js';
import { EQUALS, type RichText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { type FigureContext, setText } from '../context.js';
import { type Amount, sizeOf } from '../notation.js';
import type { NameStyle } from './body.js';

/** `R_A = 42.5 kN`. Nothing, where there is no value to write. */
export function equation(
  context: FigureContext,
  name: RichText,
  value: Amount,
  dimension: UnitPowers,
): RichText | undefined {
  const text = context.notation.result(sizeOf(value), dimension);
  return text && [...name, EQUALS, ...text];
}

/** The same, set on one line or broken to make it narrower. With no value to write, the name alone. */
export function namedValue(
  context: FigureContext,
  name: RichText,
  value: Amount,
  dimension: UnitPowers,
  style: NameStyle,
): Typeset {
  const text = style === 'name' ? undefined : context.notation.result(sizeOf(value), dimension);
  if (!text) return setText(context, [name]);
  return setText(context, style === 'line' ? [[...name, EQUALS, ...text]] : [[...name, upright(' =')], text]);
}
