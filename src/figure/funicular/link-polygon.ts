import type { PathCommand } from '../../geometry/paths.js';
import { line, polygon, polyline } from '../../geometry/paths.js';
import { placeLabels } from '../../placement/arrange.js';
import { Band } from '../../placement/band.js';
import { Canvas } from '../../placement/canvas.js';
import { labelNear } from '../../placement/nearby.js';
import { type FigureContext, pen, setText } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { HATCH_PITCH } from '../diagram/shading.js';
import { titleLine, writeAbove, writeTitleBeside } from '../diagram/titles.js';
import type { Subplot } from '../stack.js';
import { WEIGHT } from '../themes.js';
import { boundaries, type Construction, heightAt } from './construction.js';
import { reading } from './space-diagram.js';

export const CLOSING_DASH: readonly number[] = [6, 2, 1.2, 2];

/** The moment diagram as the links draw it, with the moments that its ordinates give. */
export function linkPolygon(context: FigureContext, construction: Construction): Subplot {
  const { theme, options, xScale, solution } = context;
  const { links, base } = boundaries(construction);
  const [left, right] = [links[0]!.x, links.at(-1)!.x];
  const ordinate = (x: number): PathCommand[] => line(x, heightAt(base, x), x, heightAt(links, x));
  const depth = (x: number): number => heightAt(links, x) - heightAt(base, x);
  const canvas = new Canvas(context.width);
  const quantity = quantityOf(context, 'M');
  if (context.titles === 'beside') writeTitleBeside(context, canvas, quantity);

  const colors = theme.diagrams.M;
  const count = Math.max(1, Math.round((right - left) / HATCH_PITCH));
  const columns = Array.from({ length: count }, (_, index) => left + ((right - left) * index) / count);
  if (options.fill === 'tint')
    canvas.paint('tint', { path: polygon(...links, ...base.toReversed()), fill: colors.tint });
  if (options.fill === 'hatch')
    canvas.paint('hatch', { path: columns.flatMap(ordinate), stroke: pen(colors.hatch, 'thin') });

  const readAt = solution.points
    .map(({ at }) => xScale.x(at))
    .filter((x) => x > left && x < right && Math.abs(depth(x)) > 1e-6);
  const { closing, corners } = construction;
  const stroke = { ...pen(colors.line, 'heavy'), round: true };
  canvas.paint('ordinate', { path: readAt.flatMap(ordinate), stroke: pen(colors.line, 'medium') });
  canvas.paint('links', { path: polyline(closing[0], ...corners, closing[1]), stroke });
  canvas.paint('closing-line', {
    path: polyline(...closing),
    stroke: { ...pen(theme.ink, 'medium'), dash: CLOSING_DASH },
  });

  const band = new Band(left, right);
  for (const edge of [links, base]) band.include(left, right, (x) => heightAt(edge, x));
  canvas.obstacles.add(band.obstacle(WEIGHT.heavy));

  const { force, poleDistance } = construction.scales;
  const perPoint = (force * poleDistance) / xScale.pointsPerUnit;
  const labels = readAt.flatMap((x) => {
    const text = reading(context, Number((quantity.positiveSide * depth(x) * perPoint).toPrecision(12)));
    // Over a support the ordinate ends at a corner of the closing line, and elsewhere at the links.
    const isSupport = closing.some((point) => point.x === x);
    const anchor = { x, y: heightAt(isSupport ? base : links, x) };
    const direction = { x: 0, y: Math.sign(depth(x)) * (isSupport ? -1 : 1) };
    return text ? [labelNear([setText(context, [text])], anchor, direction, { color: theme.ink, priority: 1 })] : [];
  });
  placeLabels(canvas, labels);
  if (context.titles === 'above') writeAbove(context, canvas, setText(context, [titleLine(context, quantity)]));
  return { canvas, links: corners.map(({ x }) => x), meets: (x) => band.range(x, x) };
}
