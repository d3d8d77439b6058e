import type { Vertical } from '../../geometry/plane.js';
import { BELOW, opposite, type Point } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { cheapestFirst, type Spot, spotBeyond } from '../../placement/spots.js';
import { subscripted } from '../../typeset/markup.js';
import { EQUALS, inline, type RichText, type Span, spansOf, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { SMALL_TYPE, setText } from '../context.js';
import type { Body } from './body.js';

/** A stiffness or a settlement: part of the problem, so it is written by the thing that has it. */
export interface Property {
  readonly symbol: readonly Span[];
  /** Tells it from others of its symbol in a legend. It is empty for a property of the whole beam. */
  readonly subscript: readonly Span[];
  readonly value: RichText;
  /** Goes after a number, and not after a formula, which carries its own dimension. */
  readonly unit?: string;
  readonly sense?: string;
  /** Set for a word or an angle, which explains itself as a formula does. */
  readonly standsAlone?: boolean;
}

function valueOfProperty({ value, unit = '', sense = '', standsAlone }: Property): {
  value: RichText;
  standsAlone: boolean;
} {
  const isFormula = spansOf(value).some((span) => span.italic);
  return {
    value: [...inline(value), upright(isFormula ? sense : unit + sense)],
    standsAlone: isFormula || !!standsAlone,
  };
}

/** In full, as in `k = 800 kN/m`. */
export function propertyText(property: Property): RichText {
  const { value, standsAlone } = valueOfProperty(property);
  return standsAlone ? value : [...property.symbol, EQUALS, ...value];
}

/** Its name alone, and its entry in the legend. A formula or a word has no shorter form. */
export function shortForm(property: Property): { name: RichText; entry: RichText } | undefined {
  const { symbol, subscript } = property;
  const { value, standsAlone } = valueOfProperty(property);
  const name = subscript.length > 0 ? subscripted(symbol, subscript) : symbol;
  return standsAlone ? undefined : { name, entry: [...name, EQUALS, ...value] };
}

export function labelProperty(
  body: Body,
  property: Property,
  anchor: Point,
  spotsFor: (content: Typeset) => Spot[],
): void {
  const { context } = body;
  const short = shortForm(property);
  body.namedLabels.push({
    kind: 'property',
    order: body.namedLabels.length,
    entry: () => short?.entry,
    request: (style) => {
      if (style === 'name' && property.subscript.length === 0 && short) return undefined;
      const text = style === 'name' && short ? short.name : propertyText(property);
      const content = setText(context, [text], SMALL_TYPE);
      const spots = (): Spot[] => cheapestFirst(spotsFor(content));
      return { anchor, content, spots, color: context.theme.ink, priority: 2, outward: BELOW };
    },
  });
}

/** Labels a property of a stretch of the beam, near its middle and on `side` if there is room. */
export function labelStretch(
  body: Body,
  property: Property,
  from: Rational,
  to: Rational,
  side: Vertical = BELOW,
): void {
  if (from.gte(body.to.at) || to.lte(body.from.at)) return;
  const [left, right] = [Math.max(body.left, body.xScale.x(from)), Math.min(body.right, body.xScale.x(to))];
  const [middle, half] = [(left + right) / 2, (right - left) / 2];
  const anchor = body.surface(middle, side);
  const at = (shift: number, depth: number): Point => ({ x: middle + shift * half, y: side * depth });
  const surface = Math.abs(anchor.y);
  labelProperty(body, property, anchor, (content) => [
    ...[4, 6.5, 17, 28].flatMap((depth) =>
      [0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6].map((shift) =>
        spotBeyond(content, at(shift, surface + depth), side, 0.5, depth / 6 + Math.abs(shift) * 3),
      ),
    ),
    ...[0, 0.3, -0.3].map((shift) =>
      spotBeyond(content, at(shift, -surface - 3.5), opposite(side), 0.5, 3.4 + Math.abs(shift)),
    ),
  ]);
}
