import type { Path } from '../../src/geometry/paths.js';
import type { Box } from '../../src/geometry/plane.js';
import type { LabelMark, Scene } from '../../src/model/scene.js';

// Measures a finished scene from its paths and glyph outlines, sharing no geometry with the layout code.

type Point = { x: number; y: number };

/** Each subpath as a run of short straight pieces. */
export function flatten(path: Path, steps = 12): Point[][] {
  const runs: Point[][] = [];
  for (const [letter, ...numbers] of path) {
    const points = numbers.flatMap((x, index) => (index % 2 === 0 ? [{ x, y: numbers[index + 1] }] : []));
    const run = runs.at(-1);
    if (letter === 'M') runs.push(points);
    else if (letter === 'Z') run.push(run[0]);
    else if (letter === 'L') run.push(points[0]);
    else {
      const controls = [run.at(-1), ...points];
      for (let step = 1; step <= steps; step++) run.push(deCasteljau(controls, step / steps));
    }
  }
  return runs;
}

function deCasteljau(points: Point[], t: number): Point {
  if (points.length === 1) return points[0];
  const between = (next, i) => ({ x: points[i].x * (1 - t) + next.x * t, y: points[i].y * (1 - t) + next.y * t });
  return deCasteljau(points.slice(1).map(between), t);
}

export function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

const glyphCorners = new WeakMap();

function cornersOf(glyph): Point[] {
  if (!glyphCorners.has(glyph)) {
    const { left, top, right, bottom } = boxAround(flatten(glyph.outline, 2).flat());
    glyphCorners.set(
      glyph,
      glyph.outline.length === 0
        ? []
        : [
            { x: left, y: top },
            { x: right, y: bottom },
          ],
    );
  }
  return glyphCorners.get(glyph);
}

/** The box around a label's ink, before the label is turned and moved to its place. */
function ownBox({ content }: LabelMark): Box {
  const glyphs = content.runs.flatMap((run) =>
    run.glyphs.flatMap(({ glyph, x: pen }) =>
      cornersOf(glyph).map((point) => ({ x: pen + point.x * run.size, y: run.y + point.y * run.size })),
    ),
  );
  return boxAround([...glyphs, ...content.rules.flat()]);
}

function turnedBy(degrees: number, { x, y }: Point): Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

/** The rectangle around a label's ink, at whatever angle it lies, as a closed run. */
export function inkOutline(label: LabelMark): Point[] {
  const { left, top, right, bottom } = ownBox(label);
  return [left, right, right, left, left]
    .map((x, index) => turnedBy(label.turned ?? 0, { x, y: index === 2 || index === 3 ? bottom : top }))
    .map(({ x, y }) => ({ x: label.x + x, y: label.y + y }));
}

export function inkBox(label: LabelMark): Box {
  return boxAround(inkOutline(label));
}

/** Whether a run of lines comes within `gap` of a label's ink. */
function runComesWithin(run: Point[], label: LabelMark, gap: number): boolean {
  const box = ownBox(label);
  const own = run.map(({ x, y }) => turnedBy(-(label.turned ?? 0), { x: x - label.x, y: y - label.y }));
  return own.slice(1).some((b, i) => segmentComesWithin(own[i], b, box, gap));
}

const slopes = ({ turned = 0 }: LabelMark) => turned % 90 !== 0;

function labelsTouch(a: LabelMark, b: LabelMark): boolean {
  return runComesWithin(inkOutline(a), b, 0.8) || runComesWithin(inkOutline(b), a, 0.8);
}

export function gapTo(box: Box, { x, y }: Point): number {
  return Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
}

const apart = (a: Box, b: Box, gap: number) =>
  a.left > b.right + gap || b.left > a.right + gap || a.top > b.bottom + gap || b.top > a.bottom + gap;

function segmentComesWithin(a: Point, b: Point, box: Box, gap: number): boolean {
  if (apart(boxAround([a, b]), box, gap)) return false;
  const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 0.2) || 1;
  return Array.from({ length: steps + 1 }, (_, i) => deCasteljau([a, b], i / steps)).some((p) => gapTo(box, p) < gap);
}

function encloses(run: Point[], { x, y }: Point): boolean {
  const crosses = (b, i) =>
    run[i].y > y !== b.y > y && x < run[i].x + ((b.x - run[i].x) * (y - run[i].y)) / (b.y - run[i].y);
  return run.slice(1).filter(crosses).length % 2 === 1;
}

/** An area belongs inside its region. It must still touch no line. */
const AREA = /^A_\d/;

/** Every label that touches another, touches ink or sits inside a shape, and everything that leaves the page. */
export function faultsOf(scene: Scene): string[] {
  const marks = [...scene.guides, ...scene.panels.flatMap((panel) => panel.marks)];
  const labels = marks
    .filter((m) => m.kind === 'label')
    .map((m) => ({ text: m.content.text, box: inkBox(m), mark: m }));
  const lines = marks
    .filter((mark) => mark.kind === 'path')
    .flatMap((mark) => flatten(mark.path).map((run) => ({ ...mark, run, box: boxAround(run) })));
  const isOnPage = (box) => box.left >= 0 && box.top >= 0 && box.right <= scene.width && box.bottom <= scene.height;

  const faults = [...labels, ...lines]
    .filter(({ box }) => !isOnPage(box))
    .map((m) => `${m.text ?? m.role} is off the page`);
  labels.forEach(({ text, box, mark }, index) => {
    for (const other of labels.slice(0, index).filter((one) => !apart(box, one.box, 0.8)))
      if (![mark, other.mark].some(slopes) || labelsTouch(mark, other.mark))
        faults.push(`${text} touches ${other.text}`);
    const middle = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
    for (const { run, role, stroke, fill, box: extent } of lines) {
      const gap = (stroke?.width ?? 0) / 2 + 0.3;
      if (apart(box, extent, gap)) continue;
      const isOwnRegion = AREA.test(text) && (role === 'curve' || role === 'tint');
      const isInside = !isOwnRegion && (fill || role === 'curve') && encloses([...run, run[0]], middle);
      if (isInside || runComesWithin(run, mark, gap)) faults.push(`${text} touches ${role}`);
    }
  });
  return faults;
}
