import { line, polyline, transformed } from '../../geometry/paths.js';
import type { Point } from '../../geometry/plane.js';
import { along } from '../../geometry/plane.js';
import { toNumber, ZERO } from '../../math/rational.js';
import type { Section } from '../../model/section.js';
import { LENGTH } from '../../model/units.js';
import type { RichText } from '../../typeset/rich-text.js';
import { pen } from '../context.js';
import { amount } from '../notation.js';
import { arrow } from '../symbols/arrows.js';
import type { SectionView } from './section-view.js';

type Size = <Q>(section: Section<Q>) => Q | undefined;

const OFFSET = 8;
const TICK = 2;
const [UP, LEFT, RIGHT] = [
  { x: 0, y: -1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

/** The section with its dimensions, centred on x. One that is given by its properties has only its depth. */
export function drawCrossSection(view: SectionView, x: number): void {
  const { context, canvas, outline, scale, height } = view;
  const { theme, solution, notation, options } = context;
  const section = solution.beam.section!;
  const half = section.shape ? (outline.width * scale) / 2 : 10;
  const [left, right, centroid] = [x - half, x + half, outline.centroid * scale];
  const stroke = pen(theme.ink, 'medium');
  if (section.shape)
    canvas.paint('section', { path: transformed(outline.path(), scale, scale, x, 0), fill: theme.beam, stroke });
  else canvas.paint('section', { path: [...line(left, 0, right, 0), ...line(left, height, right, height)], stroke });
  const isFlanged = section.sizes.tw !== undefined;
  if (!isFlanged) canvas.block({ left, top: 0, right, bottom: height });
  let depth = 0;
  for (const layer of isFlanged ? section.layers : []) {
    const [own, top] = [(toNumber(layer.width) * scale) / 2, depth];
    depth += toNumber(layer.height) * scale;
    canvas.block({ left: x - own, top, right: x + own, bottom: depth });
  }
  if (options.values === 'none') return;

  const text = (pick: Size): RichText | undefined => {
    const value = pick(section);
    return (
      value &&
      notation.property(
        amount(value, ({ beam }) => pick(beam.section!)),
        LENGTH,
      )
    );
  };
  const { b, t, tf, tw } = section.sizes;
  if (b)
    dimension(
      view,
      { x: left, y: -OFFSET },
      { x: right, y: -OFFSET },
      UP,
      text(({ sizes }) => sizes.b),
    );
  const side = (from: number, to: number, way: Point, words: RichText | undefined): void => {
    const edge = x + way.x * (half + OFFSET);
    dimension(view, { x: edge, y: from }, { x: edge, y: to }, way, words);
  };
  if (section.shape)
    side(
      0,
      height,
      LEFT,
      text(({ sizes }) => sizes.h ?? sizes.d),
    );
  // The centroid is dimensioned unless it is plainly in the middle.
  if (!section.shape || (!section.top.equals(section.bottom) && !options.blank)) {
    side(
      0,
      centroid,
      section.shape ? RIGHT : LEFT,
      text((one) => one.top),
    );
    side(
      centroid,
      height,
      section.shape ? RIGHT : LEFT,
      text((one) => one.bottom),
    );
  }

  if (tw) {
    const [level, own] = [(section.shape === 'inverted-T' ? 0.25 : 0.7) * height, (toNumber(tw) * scale) / 2];
    thickness(
      view,
      { x: x - own, y: level },
      { x: x + own, y: level },
      RIGHT,
      text(({ sizes }) => sizes.tw),
    );
  }
  const wall = toNumber(tf ?? t ?? ZERO) * scale;
  const isOnTop = section.shape === 'T';
  if (wall === 0) return;
  const across = tf ? x - 0.65 * half : x;
  const [from, to] = isOnTop ? [0, wall] : [height - wall, height];
  thickness(
    view,
    { x: across, y: from },
    { x: across, y: to },
    { x: 0, y: 1 },
    text(({ sizes }) => sizes.tf ?? sizes.t),
    !isOnTop,
  );
}

/** A line with a tick at each end, and with its text on the side that is `outward`. */
function dimension(view: SectionView, from: Point, to: Point, outward: Point, text: RichText | undefined): void {
  const { ink } = view.context.theme;
  const extensions = [from, to].flatMap((end) => polyline(along(end, outward, 2.5), along(end, outward, 2 - OFFSET)));
  const ticks = [from, to].flatMap(({ x, y }) => line(x - TICK, y + TICK, x + TICK, y - TICK));
  view.canvas.draw(
    'dimension',
    { path: [...polyline(from, to), ...extensions], stroke: pen(ink, 'thin') },
    { path: ticks, stroke: pen(ink, 'medium') },
  );
  view.label(text, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, outward, 9);
}

/** An arrow against each face of a wall that is too thin to write in. The text follows the one at `to`. */
function thickness(
  view: SectionView,
  from: Point,
  to: Point,
  way: Point,
  text: RichText | undefined,
  hasBoth = true,
): void {
  const style = { color: view.context.theme.ink, weight: 'thin' } as const;
  const tail = along(to, way, 9);
  view.canvas.draw(
    'dimension',
    ...(hasBoth ? arrow(along(from, way, -8), from, style) : []),
    ...arrow(tail, to, style),
  );
  view.label(text, tail, way, 7);
}
