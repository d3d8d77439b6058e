import { isZero, toNumber, ZERO } from '../../math/rational.js';
import type { Load, MomentLoad, PointLoad } from '../../model/beam.js';
import { fromMarkup, fromName } from '../../typeset/markup.js';
import { EQUALS, hasFraction, inline, type RichText } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { type FigureContext, setText, TYPE_SIZE } from '../context.js';
import { type Amount, amount, FORCE, MOMENT, sizeOf, type UnitPowers } from '../notation.js';

/** The author's label, or else the load's size. An empty label hides the number. */
export function loadText(
  context: FigureContext,
  load: Load,
  size: Amount,
  dimension: UnitPowers,
): RichText | undefined {
  if (load.label !== undefined) {
    const spans = fromMarkup(load.label);
    return spans.length > 0 ? spans : undefined;
  }
  const text = context.notation.given(sizeOf(size), dimension);
  const unknown = unknownIn(context, load, size);
  if (!unknown) return text;
  return text && !context.options.blank ? [...fromName(unknown), EQUALS, ...text] : fromName(unknown);
}

/** The symbol of `find`, where that is the whole size of a load. */
function unknownIn(
  { solved: { found, condition }, solution }: FigureContext,
  load: Load,
  size: Amount,
): string | undefined {
  if (!found || !condition || toNumber(found.value) !== Math.abs(size.value.approx)) return undefined;
  const without = condition.assume(ZERO).file.beam.loads[solution.beam.loads.indexOf(load)];
  const sizes = without && (without.type === 'distributed' ? without.coefficients : [without.value]);
  return sizes?.every(isZero) ? found.symbol : undefined;
}

export function concentratedText(
  context: FigureContext,
  load: PointLoad | MomentLoad,
  index: number,
): RichText | undefined {
  const size = amount(load.value, ({ beam }) => {
    const twin = beam.loads[index];
    return twin && twin.type !== 'distributed' ? twin.value : undefined;
  });
  return loadText(context, load, size, load.type === 'point' ? FORCE : MOMENT);
}

/** A text with its fractions stacked, and then on the line for where that does not fit. */
export function settingsOf(context: FigureContext, text: RichText, size: number = TYPE_SIZE): Typeset[] {
  return (hasFraction(text) ? [text, inline(text)] : [text]).map((line) => setText(context, [line], size));
}
