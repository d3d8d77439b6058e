import type { PathCommand } from '../../geometry/paths.js';
import { line, polygon, polyline } from '../../geometry/paths.js';
import { labelNear } from '../body/nearby.js';
import { quantityOf } from '../diagram/quantities.js';
import { HATCH_PITCH } from '../diagram/shading.js';
import { titleLine, writeAbove, writeTitleBeside } from '../diagram/titles.js';
import { Band } from '../layout/band.js';
import { Canvas } from '../layout/canvas.js';
import { placeLabels } from '../layout/placement.js';
import type { Strip } from '../layout/stack.js';
import { pen, type Sheet, setText } from '../sheet.js';
import { WEIGHT } from '../themes.js';
import { boundaries, type Construction, heightAt } from './construction.js';
import { reading } from './space-diagram.js';

export const CLOSING_DASH: readonly number[] = [6, 2, 1.2, 2];

/** The moment diagram as the links draw it, with the moments that its ordinates give. */
export function linkPolygon(sheet: Sheet, construction: Construction): Strip {
  const { theme, options, frame, solution } = sheet;
  const { links, base } = boundaries(construction);
  const [left, right] = [links[0]!.x, links.at(-1)!.x];
  const ordinate = (x: number): PathCommand[] => line(x, heightAt(base, x), x, heightAt(links, x));
  const depth = (x: number): number => heightAt(links, x) - heightAt(base, x);
  const canvas = new Canvas(sheet.width);
  const quantity = quantityOf(sheet, 'M');
  if (sheet.titles === 'beside') writeTitleBeside(sheet, canvas, quantity);

  const colors = theme.diagrams.M;
  const count = Math.max(1, Math.round((right - left) / HATCH_PITCH));
  const columns = Array.from({ length: count }, (_, index) => left + ((right - left) * index) / count);
  if (options.fill === 'tint')
    canvas.paint('tint', { path: polygon(...links, ...base.toReversed()), fill: colors.tint });
  if (options.fill === 'hatch')
    canvas.paint('hatch', { path: columns.flatMap(ordinate), stroke: pen(colors.hatch, 'thin') });

  const readAt = solution.points
    .map(({ at }) => frame.x(at))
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
  const perPoint = (force * poleDistance) / frame.scale;
  const labels = readAt.flatMap((x) => {
    const text = reading(sheet, Number((quantity.positiveSide * depth(x) * perPoint).toPrecision(12)));
    // Over a support the ordinate ends at a corner of the closing line, and elsewhere at the links.
    const isSupport = closing.some((point) => point.x === x);
    const anchor = { x, y: heightAt(isSupport ? base : links, x) };
    const direction = { x: 0, y: Math.sign(depth(x)) * (isSupport ? -1 : 1) };
    return text ? [labelNear([setText(sheet, [text])], anchor, direction, { color: theme.ink, priority: 1 })] : [];
  });
  placeLabels(canvas, labels);
  if (sheet.titles === 'above') writeAbove(sheet, canvas, setText(sheet, [titleLine(sheet, quantity)]));
  return { canvas, links: corners.map(({ x }) => x), meets: (x) => band.range(x, x) };
}
