import { EQUALS, type RichText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { type Amount, type Dimension, sizeOf } from '../notation.js';
import { type Sheet, setText } from '../sheet.js';
import type { NameStyle } from './body.js';

/** `R_A = 42.5 kN`. Nothing, where there is no value to write. */
export function equation(sheet: Sheet, name: RichText, value: Amount, dimension: Dimension): RichText | undefined {
  const text = sheet.notation.result(sizeOf(value), dimension);
  return text && [...name, EQUALS, ...text];
}

/** The same, set on one line or broken to make it narrower. With no value to write, the name alone. */
export function namedValue(
  sheet: Sheet,
  name: RichText,
  value: Amount,
  dimension: Dimension,
  style: NameStyle,
): Typeset {
  const text = style === 'name' ? undefined : sheet.notation.result(sizeOf(value), dimension);
  if (!text) return setText(sheet, [name]);
  return setText(sheet, style === 'line' ? [[...name, EQUALS, ...text]] : [[...name, upright(' =')], text]);
}
