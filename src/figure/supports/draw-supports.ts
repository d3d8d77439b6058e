import { boundsOf } from '../../geometry/paths.js';
import { type Box, clamp, grown, NO_BOX, union } from '../../geometry/plane.js';
import { isZero, type Rational, signOf, toNumber } from '../../math/rational.js';
import type { Support } from '../../model/beam.js';
import { hingeAt } from '../../model/restraints.js';
import type { Reaction } from '../../model/solution.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { INTENSITY, MOMENT } from '../../model/units.js';
import type { Canvas, Shape } from '../../placement/canvas.js';
import { type Spot, spotAt } from '../../placement/spots.js';
import { fromMarkup, fromName } from '../../typeset/markup.js';
import { plainText, type RichText, spansOf } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import type { Body } from '../body/body.js';
import { labelProperty, type Property, propertyText } from '../body/properties.js';
import type { FigureContext, XScale } from '../context.js';
import { type Amount, amount, type Notation, sizeOf } from '../notation.js';
import { GROUND_HALF_WIDTH, type SupportSite, supportSymbol, turnedFace } from './kinds.js';

type Look = Omit<Property, 'symbol' | 'subscript' | 'value'> & {
  readonly markup: string;
  readonly value: Property['value'] | undefined;
};

/** How each quantity of a support is written. It gets its `size`, and its `value` with the sign. */
const PROPERTIES: Readonly<
  Record<
    Exclude<keyof Support, 'type' | 'at' | 'name'>,
    <F extends Algebra>(notation: Notation<F>, size: Amount<F>, value: Rational) => Look
  >
> = {
  ky: (notation, size) => ({ markup: 'k', value: notation.property(size, INTENSITY) }),
  kr: (notation, size) => ({ markup: 'k_r', value: notation.property(size, MOMENT), unit: '/rad' }),
  settlement: (notation, size, value) => ({
    markup: 'δ',
    value: notation.given(size, notation.units.settlement(value)),
    sense: signOf(value) < 0 ? ' ↑' : ' ↓',
  }),
  rotation: (notation, size, value) => ({
    markup: 'θ',
    value: notation.given(size, notation.units.slope(Math.abs(toNumber(value)))),
    sense: signOf(value) < 0 ? ' ↻' : ' ↺',
  }),
  incline: (notation, size) => ({ markup: '', value: notation.given(size), unit: '°', standsAlone: true }),
};

/** Where the support of `Solution.reactions[index]` stands, on a beam whose half depth there is `surface`. */
export function siteOf(
  { solution, theme, options }: FigureContext,
  xScale: XScale,
  index: number,
  surface: number,
): SupportSite {
  const { reactions, beam } = solution;
  const { at } = reactions[index]!;
  const x = xScale.x(at);
  const room = Math.min(
    ...[reactions[index - 1], reactions[index + 1]].map((other) =>
      other ? Math.abs(xScale.x(other.at) - x) : Infinity,
    ),
  );
  return {
    x,
    surface,
    end: isZero(at) ? -1 : at.equals(beam.length) ? 1 : 0,
    size: clamp(room / (2 * GROUND_HALF_WIDTH + 2), 0.5, 1),
    isUnderHinge: hingeAt(beam, at) !== undefined,
    theme,
    style: options.style.supports,
  };
}

export function drawSupports(body: Body): void {
  const { canvas, xScale, context } = body;
  context.solution.reactions.forEach((reaction, index) => {
    const { support, at } = reaction;
    const site = siteOf(context, xScale, index, body.halfDepth(xScale.x(at)));
    const turn = support.rotation ? signOf(support.rotation) : 0;
    const shapes = [...supportSymbol(support, site), ...(turn === 0 ? [] : [turnedFace(site, turn)])];
    const boxes = drawSupport(canvas, shapes);
    body.supportBoxes.push(...boxes);
    labelProperties(body, reaction, site.x, boxes.reduce(union, NO_BOX));
  });
}

/** Draws the shapes of one support, keeps labels off their boxes, and returns those boxes. */
export function drawSupport(canvas: Canvas, shapes: readonly Shape[]): Box[] {
  canvas.paint('support', ...shapes);
  const boxes = shapes.map(({ path }) => grown(boundsOf(path), 0.4));
  for (const box of boxes) canvas.block(box);
  return boxes;
}

function labelProperties(body: Body, { support, name }: Reaction, x: number, symbol: Box): void {
  const { notation, solution } = body.context;
  const index = solution.beam.supports.findIndex(({ at }) => at.equals(support.at));
  const spotsFor = (content: Typeset): Spot[] =>
    [0, 5, 10, 16].flatMap((drop) => {
      const y = symbol.bottom - 2 + drop;
      const inset = drop > 5 ? Math.max(0, symbol.right - x - 4) : 0;
      const isOnLeft = support.incline?.lt(0) ? 1 : 0;
      return [
        spotAt(content, { x: symbol.right + 2.5 - inset, y }, 0, 0.5, drop * 0.3 + isOnLeft),
        spotAt(content, { x: symbol.left - 2.5 + inset, y }, 1, 0.5, drop * 0.3 + 0.5),
      ];
    });
  const { properties, legend } = supportProperties(
    notation,
    solution.beam.supports,
    index,
    name,
    (key, which) =>
      ({ beam }) =>
        beam.supports[which]?.[key],
  );
  body.data.push(...legend);
  for (const property of properties) labelProperty(body, property, { x, y: symbol.bottom }, spotsFor);
}

type PropertyKey = keyof typeof PROPERTIES;

export interface SupportProperty extends Property {
  readonly key: PropertyKey;
}

/** What is written beside one of the supports, whose point is `name`. Equal springs have only their symbol, and one entry in the legend. */
export function supportProperties<F extends Algebra>(
  notation: Notation<F>,
  supports: readonly Omit<Support, 'at'>[],
  index: number,
  name: string,
  formulaOf: (key: PropertyKey, index: number) => Amount<F>['formula'],
): { properties: SupportProperty[]; legend: RichText[] } {
  const propertyOf = (key: PropertyKey, which: number): Property | undefined => {
    const given = supports[which]![key];
    if (!given || isZero(given) || (key === 'incline' && given.abs().equals(90))) return undefined;
    const { markup, value, ...look } = PROPERTIES[key](notation, sizeOf(amount(given, formulaOf(key, which))), given);
    return value && { ...look, symbol: fromMarkup(markup), subscript: fromName(name), value };
  };
  const legend: RichText[] = [];
  const properties = (Object.keys(PROPERTIES) as PropertyKey[]).flatMap((key): SupportProperty[] => {
    const own = propertyOf(key, index);
    if (!own) return [];
    const springs = key === 'ky' || key === 'kr' ? [...supports.keys()].filter((which) => supports[which]![key]) : [];
    const isShared =
      springs.length > 1 &&
      !spansOf(own.value).some(({ italic }) => italic) &&
      springs.every((which) => plainText(propertyOf(key, which)!.value) === plainText(own.value));
    if (isShared && index === springs[0]) legend.push(propertyText(own));
    return [{ ...own, key, value: isShared ? own.symbol : own.value }];
  });
  return { properties, legend };
}
