import type { Typeset } from '../../model/scene.js';
import { type Amount, type Dimension, sizeOf } from '../notation.js';
import { type Sheet, setText } from '../sheet.js';
import { EQUALS, hasFraction, inline, type RichText, upright } from '../text/rich-text.js';
import type { RowStyle } from './body.js';

/** `R_A = 42.5 kN`, set on one line or broken to make it narrower. With no value to write, the name alone. */
export function namedValue(
  sheet: Sheet,
  name: RichText,
  value: Amount,
  dimension: Dimension,
  style: RowStyle,
): Typeset {
  const { notation } = sheet;
  const text = notation.result(sizeOf(value), dimension);
  if (!text) return setText(sheet, [name]);
  if (style === 'line' || style === 'turned') {
    return setText(sheet, [[...name, EQUALS, ...(style === 'turned' && hasFraction(text) ? inline(text) : text)]]);
  }
  const number = notation.result(sizeOf(value))!;
  const unit = text.slice(number.length + 1);
  const lines = style === 'three-lines' && unit.length > 0 ? [number, unit] : [text];
  return setText(sheet, [[...name, upright(' =')], ...lines]);
}
