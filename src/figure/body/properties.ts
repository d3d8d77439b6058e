import { BELOW, type Point } from '../../geometry/plane.js';
import { cheapestFirst, type Spot } from '../../placement/spots.js';
import { subscripted } from '../../typeset/markup.js';
import { EQUALS, inline, type RichText, type Span, spansOf, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { SMALL_TYPE, setText } from '../context.js';
import type { Body } from './body.js';

/** A stiffness or a settlement: part of the problem, so it is written by the thing that has it. */
export interface Property {
  readonly symbol: readonly Span[];
  /** Tells it from others of its symbol in a legend. */
  readonly subscript: readonly Span[];
  readonly value: RichText;
  /** Goes after a number, and not after a formula, which carries its own dimension. */
  readonly unit?: string;
  readonly sense?: string;
}

export function labelProperty(
  body: Body,
  property: Property,
  anchor: Point,
  spotsFor: (content: Typeset) => Spot[],
): void {
  const { context } = body;
  const { symbol, subscript, unit = '', sense = '' } = property;
  const isFormula = spansOf(property.value).some((span) => span.italic);
  const value = [...inline(property.value), upright(isFormula ? sense : unit + sense)];
  const name = subscripted(symbol, subscript);
  body.namedLabels.push({
    kind: 'property',
    order: body.namedLabels.length,
    entry: () => (isFormula ? undefined : [...name, EQUALS, ...value]),
    request: (style) => {
      const text = isFormula ? value : style === 'name' ? name : [...symbol, EQUALS, ...value];
      const content = setText(context, [text], SMALL_TYPE);
      const spots = (): Spot[] => cheapestFirst(spotsFor(content));
      return { anchor, content, spots, color: context.theme.ink, priority: 2, outward: BELOW };
    },
  });
}
