import type { Path, PathCommand } from '../../geometry/paths.js';
import { line } from '../../geometry/paths.js';
import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { isZero, signOf } from '../../math/rational.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { LENGTH, NO_UNIT } from '../../model/units.js';
import type { Shape } from '../../placement/canvas.js';
import { fromMarkup } from '../../typeset/markup.js';
import { EQUALS, plainText, type RichText, upright } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import type { Property } from '../body/properties.js';
import { labelStretch } from '../body/properties.js';
import type { PageContext } from '../context.js';
import { pen } from '../context.js';
import { amount } from '../notation.js';
import { type Indexed, sameLoad } from './indexed.js';
import type { LoadKind } from './kind.js';
import { inTermsOfUnknown } from './load-text.js';

type Item = Indexed<'temperature'>;

export const WAVE = { length: 7, height: 0.85, gap: 2 };
const DATA = [
  ['alpha', 'α'],
  ['depth', 'h'],
] as const;
export const FACES = [
  ['top', ABOVE],
  ['bottom', BELOW],
] as const;

/** A wavy line runs along each face whose temperature changes. */
export const temperature: LoadKind<'temperature'> = {
  draw(body, loads) {
    for (const item of loads) {
      for (const [face, side] of FACES) if (!isZero(item.load[face])) drawWave(body, item, side);
      label(body, item, loads);
    }
  },
};

function drawWave(body: Body, { load }: Item, side: Vertical): void {
  const [left, right] = [Math.max(body.left, body.xScale.x(load.from)), Math.min(body.right, body.xScale.x(load.to))];
  const y = side * (body.halfDepth(left, right) + WAVE.gap);
  const shape = wave(body.context, left, right, y, (piece) => body.meetsSupport(piece, 0.5));
  body.canvas.paintBehind('load temperature', shape);
  if (shape.path.length > 0) body.canvas.block({ left, top: y - WAVE.height, right, bottom: y + WAVE.height });
}

/** A level wavy line, with a gap for each piece that is hidden. */
export function wave(
  { theme }: PageContext,
  left: number,
  right: number,
  y: number,
  isHidden?: (piece: Path) => boolean,
): Shape {
  const count = right > left ? 2 * Math.max(1, Math.round((right - left) / WAVE.length)) : 0;
  const step = (right - left) / count;
  const path: PathCommand[] = [];
  let isBroken = true;
  for (let index = 0; index < count; index++) {
    const x = left + index * step;
    const crest = y + ((index % 2 === 0 ? 4 : -4) * WAVE.height) / 3;
    const isBlocked = isHidden?.(line(x, y, x + step, y)) ?? false;
    if (!isBlocked && isBroken) path.push(['M', x, y]);
    if (!isBlocked) path.push(['C', x + 0.36 * step, crest, x + 0.64 * step, crest, x + step, y]);
    isBroken = isBlocked;
  }
  return { path, stroke: { ...pen(theme.load, 'thin'), round: true } };
}

function label(body: Body, item: Item, all: readonly Item[]): void {
  const { changes, data } = temperatureTexts(body.context, item, all);
  for (const { property, side } of changes) labelStretch(body, property, item.load.from, item.load.to, side);
  if (body.carries(item.load.to)) body.data.push(...data);
}

/** The changes, which are written at the faces, and the `data` for the legend. `all` are the figure's temperature loads. */
export function temperatureTexts(
  context: PageContext,
  item: Item,
  all: readonly Item[],
): { changes: { property: Property; side: Vertical }[]; data: RichText[] } {
  const rank = all.length > 1 ? `,${all.indexOf(item) + 1}` : '';
  const change = (
    name: string,
    value: RichText | undefined,
    side: Vertical,
    standsAlone = false,
  ): { property: Property; side: Vertical }[] =>
    value?.length ? [{ property: { symbol: fromMarkup(name), subscript: [], value, standsAlone }, side }] : [];
  if (item.load.label !== undefined) return { changes: change('', fromMarkup(item.load.label), ABOVE, true), data: [] };
  const [top, bottom] = FACES.map(([face]) => changeText(context, item, face));
  const { titles } = context.options;
  const changes =
    top && bottom && plainText(top) === plainText(bottom)
      ? change(rank ? `ΔT_{${rank.slice(1)}}` : 'ΔT', top, ABOVE)
      : [...change(`ΔT_{${titles.top}${rank}}`, top, ABOVE), ...change(`ΔT_{${titles.bottom}${rank}}`, bottom, BELOW)];

  const data = DATA.flatMap(([key, name]): RichText[] => {
    const value = item.load[key];
    const isShared = value && all.every(({ load }) => load[key]?.equals(value));
    const isRepeat = (isShared && item !== all[0]) || (key === 'depth' && item.load.top.equals(item.load.bottom));
    const size = value && amount(value, (symbolic: Algebra) => sameLoad(symbolic, item)[key]);
    if (!size || isRepeat || context.notation.hasSymbols(size)) return [];
    const text = context.notation.property(size, key === 'depth' ? LENGTH : undefined);
    const unit = upright(key === 'alpha' && item.load.degree !== '°' ? `/${item.load.degree}` : '');
    const symbol = fromMarkup(isShared ? name : `${name}_{${rank.slice(1)}}`);
    return text ? [[...symbol, EQUALS, ...text, unit]] : [];
  });
  return { changes, data };
}

function changeText(context: PageContext, item: Item, face: 'top' | 'bottom'): RichText | undefined {
  const { notation, options } = context;
  const { degree, [face]: value } = item.load;
  const change = amount(value, (symbolic: Algebra) => sameLoad(symbolic, item)[face]);
  const unknown = inTermsOfUnknown(
    context,
    { ...change, measure: (beam) => sameLoad(beam, item)[face], unit: NO_UNIT },
    1,
  );
  if (unknown && options.blank) return unknown;
  const text = notation.given(change);
  if (!text || notation.hasSymbols(change) || isZero(value)) return text;
  return [upright(signOf(value) > 0 ? '+' : ''), ...text, upright(degree === '°' ? degree : ` ${degree}`)];
}
