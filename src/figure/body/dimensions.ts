import type { Rational } from '../../math/rational.js';
import type { PathCommand, Typeset } from '../../model/scene.js';
import { ABOVE, BELOW } from '../geometry.js';
import type { Canvas } from '../layout/canvas.js';
import { placeLabels } from '../layout/placement.js';
import {
  cheapestFirst,
  heightOf,
  type LabelRequest,
  type Spot,
  spotAt,
  spotBeyond,
  spotOnBaseline,
  widthOf,
} from '../layout/spots.js';
import { amount, LENGTH } from '../notation.js';
import { line } from '../paths.js';
import { type Frame, pen, type Sheet, SMALL_TYPE, setText } from '../sheet.js';
import { inline, upright } from '../text/rich-text.js';
import { settingsOf } from './load-text.js';
import { labelNear } from './nearby.js';

/** Places to be joined by dimension lines, from left to right. */
export interface Chain {
  readonly frame: Frame;
  readonly places: readonly Rational[];
}

type Style = 'with-units' | 'bare' | 'turned';

const TICK = 2.4;
const EXTENSION = 5;

/** Draws dimension chains under everything on a canvas, and returns the y at which their extension lines end. */
export function drawDimensions(sheet: Sheet, canvas: Canvas, chains: readonly Chain[]): number {
  const { bottom } = canvas.obstacles.extent;
  if (sheet.options.values === 'none') return bottom;
  const spans = chains.flatMap(({ frame, places }) =>
    places.slice(1).map((to, index) => {
      const length = to.sub(places[index]!);
      return { left: frame.x(places[index]!), right: frame.x(to), length: amount(length, (s) => s.distance(length)) };
    }),
  );
  const usual = spans.map(({ length }) => settingsOf(sheet, sheet.notation.given(length, LENGTH)!));
  const y = bottom + 10 + Math.max(...usual.map((settings) => heightOf(settings[0]!)));
  for (const chain of chains) drawChain(sheet, canvas, chain, y);

  const color = sheet.theme.ink;
  const requests = (style: Style): LabelRequest[] => {
    const values = spans.map(({ left, right, length }, index): LabelRequest => {
      const text = style === 'with-units' ? undefined : sheet.notation.given(length)!;
      const settings = text ? settingsOf(sheet, style === 'turned' ? inline(text) : text) : usual[index]!;
      const tight = (): Typeset[] =>
        settingsOf(sheet, text ?? sheet.notation.given(length, LENGTH)!, SMALL_TYPE).slice(-1);
      const isTight = widthOf(settings.at(-1)!) + 6 > right - left;
      const outside = index === 0 ? -1 : index === spans.length - 1 ? 1 : 0;
      const spots = (): Spot[] =>
        cheapestFirst(
          [...settings, ...(isTight ? tight() : [])].flatMap((content, choice) =>
            spanSpots(content, left, right, y, outside, style, choice),
          ),
        );
      const anchor = { x: (left + right) / 2, y };
      return { anchor, color, spots, content: settings[0]!, priority: right - left, outward: BELOW };
    });
    if (style === 'with-units' || sheet.notation.symbolic?.beam.length[0]?.powers.size) return values;
    const unit = setText(sheet, [[upright('['), ...sheet.notation.unit(LENGTH), upright(']')]], SMALL_TYPE);
    const start = { x: spans[0]!.left - EXTENSION, y };
    return [...values, labelNear([unit], start, { x: -1, y: 0 }, { color, priority: Infinity })];
  };
  placeLabels(canvas, ...(['with-units', 'bare', 'turned'] as const).map((style) => () => requests(style)));
  return y + EXTENSION;
}

function drawChain(sheet: Sheet, canvas: Canvas, { frame, places }: Chain, y: number): void {
  const xs = places.map((at) => frame.x(at));
  const extensions = xs.flatMap((x): PathCommand[] => line(x, y - EXTENSION, x, y + EXTENSION));
  const ticks = xs.flatMap((x): PathCommand[] => line(x - TICK, y + TICK, x + TICK, y - TICK));
  canvas.draw(
    'dimension',
    { path: [...line(xs[0]! - 4, y, xs.at(-1)! + 4, y), ...extensions], stroke: pen(sheet.theme.ink, 'thin') },
    { path: ticks, stroke: pen(sheet.theme.ink, 'medium') },
  );
}

/** Over its span if it fits between the marks. Otherwise past the end of the chain, or off the line with a pointer. */
function spanSpots(
  content: LabelRequest['content'],
  left: number,
  right: number,
  y: number,
  outside: number,
  style: Style,
  choice: number,
): Spot[] {
  const x = (left + right) / 2;
  const cost = choice + { 'with-units': 0, bare: 1.5, turned: 2 }[style];
  const over = (at: number, across: number, extra: number): Spot =>
    content.rules.length > 0
      ? spotBeyond(content, { x: at, y: y - 2.6 }, ABOVE, across, cost + extra)
      : spotOnBaseline(content, { x: at, y: y - Math.max(4.2, content.box.bottom + 1.8) }, across, cost + extra);
  const spots = widthOf(content) < right - left ? [over(x, 0.5, 0), over(x + 0.8, 0.5, 0.1)] : [];
  if (outside !== 0) spots.push(over(outside < 0 ? left - 3 : right + 4.2, outside < 0 ? 1 : 0, 3));
  if (style === 'turned') spots.push(spotAt(content, { x, y: y + EXTENSION + 1.6 }, 0.5, 0, cost + 4, true));

  for (const [shift, across, extra] of [
    [0, 0.5, 0],
    [5, 0.15, 1],
    [-5, 0.85, 1],
    [9, 0, 2],
    [-9, 1, 2],
  ] as const) {
    for (const side of [BELOW, ABOVE]) {
      const leaderEnd = { x: x + shift, y: y + side * (side === BELOW ? 8.5 : 11) };
      const spot = spotBeyond(
        content,
        { x: leaderEnd.x, y: leaderEnd.y + side * 1.5 },
        side,
        across,
        cost + 6.5 + extra - side * 0.3,
      );
      spots.push({ ...spot, leaderEnd });
    }
  }
  return spots;
}
