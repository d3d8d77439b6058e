import { line } from '../../geometry/paths.js';
import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { cheapestFirst, type Spot, spotBeyond } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { Body } from '../body/body.js';
import { pen, settingsOf } from '../context.js';
import { arrow, HEAD } from '../symbols/arrows.js';
import { type LoadPart, partsOf } from './distributed-parts.js';
import type { Indexed } from './indexed.js';
import type { SpreadType } from './intensity.js';
import { loadEquation } from './load-equation.js';
import { loadText } from './load-text.js';

const PITCH = 19;
const GAP = 5;

/** A load along the beam is a row of arrows beside it. They are longer where it is greater. */
export function drawAxialLoads(body: Body, loads: readonly Indexed<SpreadType>[]): void {
  const rows: { left: number; right: number; side: Vertical; offset: number }[] = [];
  for (const item of loads) {
    const parts = partsOf(item, body);
    if (parts.length === 0) continue;
    const [left, right] = [body.xScale.x(parts[0]!.from.at), body.xScale.x(parts.at(-1)!.to.at)];
    const isOn =
      (side: Vertical) =>
      (other: { left: number; right: number; side: Vertical }): boolean =>
        other.side === side && other.left < right - 0.01 && other.right > left + 0.01;
    const side = body.loadedLengths.some(isOn(ABOVE)) ? BELOW : ABOVE;
    // Over another load, it leaves room for that load's label.
    const offset = Math.max(
      body.halfDepth(left, right) + GAP,
      body.loadedLengths.some(isOn(side)) ? body.reach((left + right) / 2, (right - left) / 2, side) + 20 : 0,
      ...rows.filter(isOn(side)).map((row) => row.offset + 22),
    );
    rows.push({ left, right, side, offset });
    drawRow(body, parts, left, right, side * offset);
  }
}

function drawRow(body: Body, parts: readonly LoadPart[], left: number, right: number, y: number): void {
  const { canvas, context, xScale } = body;
  const color = context.theme.load;
  const main = parts.reduce((most, part) => (part.greatest > most.greatest ? part : most));
  const count = Math.max(1, Math.round((right - left) / PITCH));
  const pitch = (right - left) / count;
  for (let index = 0; index < count; index++) {
    const x = left + (index + 0.5) * pitch;
    const share = main.intensity.near((x - xScale.left) / xScale.pointsPerUnit) / main.greatest;
    const half =
      (Math.sign(share) * (HEAD.medium.length + 1 + Math.abs(share) * Math.max(0, pitch - HEAD.medium.length - 4))) / 2;
    const isCrossed = count > 2 && body.verticalForces.some((force) => Math.abs(force - x) < Math.abs(half) + 2.5);
    if (share === 0 || isCrossed || body.meetsSupport(line(x - half, y, x + half, y), 1.5)) continue;
    canvas.draw(
      'load distributed axial',
      ...arrow({ x: x - half, y }, { x: x + half, y }, { color, weight: 'medium' }),
    );
  }
  const ends = [left, right].map((x) => line(x, y - 2.5, x, y + 2.5)).filter((path) => !body.meetsSupport(path, 0.5));
  canvas.draw('load distributed axial', { path: ends.flat(), stroke: pen(color, 'thin') });

  const isPlain = main.intensity.degree === 0 || main.load.label !== undefined;
  const text = isPlain ? loadText(context, main.load.label, main.peaks[0]!.size) : loadEquation(context, main);
  if (text) label(body, text, left, right, y);
}

function label({ context, otherLabels }: Body, text: RichText, left: number, right: number, y: number): void {
  const side = y < 0 ? ABOVE : BELOW;
  const settings = settingsOf(context, text);
  const spots = (): Spot[] =>
    cheapestFirst(
      settings.flatMap((content, choice) =>
        [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((share) =>
          spotBeyond(
            content,
            { x: left + share * (right - left), y: y + side * 4 },
            side,
            0.5,
            2 * choice + 5 * Math.abs(share - 0.5),
          ),
        ),
      ),
    );
  const anchor = { x: (left + right) / 2, y: y + side * 1.5 };
  otherLabels.push({ anchor, content: settings.at(-1)!, spots, color: context.theme.load, priority: 5, outward: side });
}
