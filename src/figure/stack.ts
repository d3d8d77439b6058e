import { type PathCommand, transformed } from '../geometry/paths.js';
import type { Point } from '../geometry/plane.js';
import type { Rational } from '../math/rational.js';
import type { Mark, PathMark, ScenePanel } from '../model/scene.js';
import { brokenAroundText } from '../placement/breaks.js';
import type { Canvas } from '../placement/canvas.js';
import { scaledTypeset } from '../typeset/typeset.js';
import { WEIGHT } from './themes.js';

/** A canvas, and how the guides between panels treat it. A panel is one subplot or several. */
export interface Subplot {
  readonly canvas: Canvas;
  /** The range of y that a guide at x stays out of. Without this function, guides skip the whole subplot. */
  readonly meets?: (x: number) => { top: number; bottom: number };
  /** The subplot is nearly empty, so guides between its neighbours may run through it. */
  readonly isOpen?: boolean;
  /** More values of x for guides. Such a guide is drawn only to a neighbour that lists the same x. */
  readonly links?: readonly number[];
  /** Where a note on this position of the beam points to. */
  readonly pointAt?: (at: Rational) => Point;
  /** In a panel of several subplots: whether this one takes a note on that position. The default is the first. */
  readonly takesNote?: (at: Rational) => boolean;
  /** The space above it, if that is not the usual. */
  readonly gap?: number;
}

export interface Panel {
  readonly name: string;
  readonly subplots: readonly Subplot[];
}

interface PlacedSubplot extends Subplot {
  /** Where its axis lies on the page. */
  readonly y: number;
}

const GAP = 11;
export const EDGE = 4;
/** For this distance below a subplot, guides are still broken around that subplot's text. */
const HANDOVER = 3;

/** Puts the panels one under another, joins them with guides at `xs`, and magnifies the whole. `left` moves them across. */
export function stackPanels(
  panels: readonly Panel[],
  guide: { readonly xs: readonly number[]; readonly color: string } | undefined,
  magnification: number,
  left = 0,
): { panels: ScenePanel[]; guides: PathMark[]; height: number } {
  const subplots: PlacedSubplot[] = [];
  let bottom = EDGE - GAP;
  const scenePanels = panels.map((panel) => {
    const origins = panel.subplots.map((subplot) => {
      const { extent } = subplot.canvas.obstacles;
      const y = Math.round(bottom + (subplot.gap ?? GAP) - extent.top);
      subplots.push({ ...subplot, y });
      bottom = y + extent.bottom;
      return { x: left, y };
    });
    return placedPanel(panel, origins, magnification);
  });
  const height = Math.ceil((bottom + EDGE) * magnification);
  if (!guide) return { panels: scenePanels, guides: [], height };
  const links = subplots.slice(1).flatMap((lower, index) => {
    const shared = lower.links?.filter((x) => subplots[index]!.links?.includes(x) && !guide.xs.includes(x)) ?? [];
    return shared.flatMap((x) => guideAt(x, [subplots[index]!, lower]));
  });
  const path = [...guide.xs.flatMap((x) => guideAt(x, subplots)), ...links];
  const stroke = { color: guide.color, width: WEIGHT.thin, dash: [1.8, 2.2] };
  const guides =
    path.length > 0 ? [onPage({ kind: 'path', role: 'guide', path, stroke }, { x: left, y: 0 }, magnification)] : [];
  return { panels: scenePanels, guides: guides as PathMark[], height };
}

/** `origins` says where the axis of each subplot starts. */
function placedPanel({ name, subplots }: Panel, origins: readonly Point[], magnification: number): ScenePanel {
  const marks = subplots.flatMap(({ canvas }, index) =>
    marksOf(canvas).map((mark) => onPage(mark, origins[index]!, magnification)),
  );
  return { name, marks };
}

/** Splits the panels, in their order, so that the taller column is short. Diagrams stay under one another if that costs little. */
export function inTwoColumns(panels: readonly Panel[]): Panel[][] {
  const heightOf = (column: readonly Panel[]): number =>
    column
      .flatMap(({ subplots }) => subplots)
      .reduce(
        (sum, { canvas: { obstacles }, gap = GAP }) => sum + gap + obstacles.extent.bottom - obstacles.extent.top,
        0,
      );
  const splits = panels.slice(1).map((_, index) => [panels.slice(0, index + 1), panels.slice(index + 1)]);
  const tallest = (columns: readonly Panel[][]): number => Math.max(...columns.map(heightOf));
  // Influence lines are each read alone, so nothing is gained by keeping them together.
  const gain = panels.some(({ name }) => name === 'influence') ? 1 : 0.8;
  return splits.reduce((best, split) => (tallest(split) < gain * tallest(best) ? split : best));
}

export function marksOf({ marks, leaders, obstacles }: Canvas): Mark[] {
  const lines = leaders.map(({ points, role, stroke }): PathMark => {
    const path = points.slice(1).flatMap((to, index) => brokenAroundText(points[index]!, to, obstacles, 1));
    return { kind: 'path', role, path, stroke, fill: undefined };
  });
  // Leaders are painted first, so that none shows inside the open circle that it starts from.
  return [...lines.filter(({ path }) => path.length > 0), ...marks];
}

function guideAt(x: number, subplots: readonly PlacedSubplot[]): PathCommand[] {
  const first = subplots.findIndex((subplot) => subplot.meets);
  const last = subplots.findLastIndex((subplot) => subplot.meets);
  const path: PathCommand[] = [];
  subplots.forEach(({ canvas: { obstacles }, meets, isOpen, y }, index) => {
    if (!meets && !(isOpen && index > first && index < last)) return;
    const run = (from: number, to: number): void => {
      if (to > from)
        path.push(...transformed(brokenAroundText({ x, y: from }, { x, y: to }, obstacles, 2), 1, 1, 0, y));
    };
    const { top, bottom } = meets?.(x) ?? { top: 0, bottom: 0 };
    const above = subplots[index - 1];
    if (above && index > first) run(above.y + above.canvas.obstacles.extent.bottom + HANDOVER - y, top);
    if (index < last) run(bottom, obstacles.extent.bottom + HANDOVER);
  });
  return path;
}

export function onPage(mark: Mark, { x, y }: Point, scale: number): Mark {
  if (mark.kind === 'label') {
    const { color, turned } = mark;
    const content = scale === 1 ? mark.content : scaledTypeset(mark.content, scale);
    return { kind: 'label', content, color, turned, x: (mark.x + x) * scale, y: (mark.y + y) * scale };
  }
  const { role, path, stroke, fill, member } = mark;
  const magnified =
    stroke && scale !== 1
      ? { ...stroke, width: stroke.width * scale, dash: stroke.dash?.map((part) => part * scale) }
      : stroke;
  return {
    kind: 'path',
    role,
    path: transformed(path, scale, scale, x * scale, y * scale),
    stroke: magnified,
    fill,
    member,
  };
}
