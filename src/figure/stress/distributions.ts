import { boundsOf, line, type PathCommand, polygon } from '../../geometry/paths.js';
import { ABOVE, BELOW, grown, type Point } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import { approximateReal } from '../../math/real.js';
import type { Side } from '../../model/beam.js';
import type { StressField } from '../../model/solution.js';
import { realAt } from '../../model/value-at.js';
import { spotAt } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { MINUS } from '../../typeset/numbers.js';
import type { RichText } from '../../typeset/rich-text.js';
import { italic, upright } from '../../typeset/rich-text.js';
import type { Place } from '../body/places.js';
import type { FigureContext } from '../context.js';
import { pen, setText } from '../context.js';
import { HATCH_PITCH } from '../diagram/shading.js';
import { type Amount, sizeOf } from '../notation.js';
import type { SectionView } from './section-view.js';

export interface Cut extends Place {
  readonly side: Side;
}

/** Where one distribution stands: its base line, and the width of its greatest value. */
export interface Column {
  readonly x: number;
  readonly width: number;
}

export function stressAt(
  { context: { solution } }: SectionView,
  field: StressField,
  { at, side, formula }: Cut,
): Amount {
  return {
    value: realAt(solution, field, at, side),
    formula: (symbolic) => symbolic.valueAt(field, at, side, formula(symbolic)),
  };
}

/** Tension is drawn to the right. */
export function drawNormalStress(view: SectionView, cut: Cut, { x, width }: Column): void {
  const { options } = view.context;
  const faces = [stressAt(view, 'topStress', cut), stressAt(view, 'bottomStress', cut)];
  const scale = width / Math.max(...faces.map(({ value }) => Math.abs(value.approx)), Number.MIN_VALUE);
  const points = faces.map(({ value }, index) => ({
    x: x + (value.approx && scale * value.approx),
    y: index * view.height,
  }));
  paint(view, 'σ', 'M', x, points);
  for (const [index, face] of options.blank ? [] : faces.entries()) {
    view.label(signedText(view.context, face), points[index]!, { x: 0, y: index === 0 ? -1 : 1 }, 8);
  }
}

/** A formula of one term gets its sign in front, where it would otherwise be hidden in a bracket. */
function signedText({ notation }: FigureContext, stress: Amount): RichText | undefined {
  const unit = { ...notation.units.stress(), spans: [] };
  const { symbolic } = notation;
  const size = symbolic && sizeOf(stress).formula(symbolic);
  if (stress.value.approx === 0 || (size && symbolic.writer.readable(size).length > 1))
    return notation.result(stress, unit);
  const text = notation.result(sizeOf(stress), unit);
  return text && [upright(stress.value.approx < 0 ? MINUS : '+'), ...text];
}

const STEPS = 48;

export function drawShearStress(view: SectionView, cut: Cut, { x, width }: Column): void {
  const { outline, scale, context } = view;
  const { notation, options, solution } = context;
  const greatest = sizeOf(stressAt(view, 'shearStress', cut));
  const factor = toNumber(solution.beam.section!.shearFactor!);
  const sample = (depth: number, side = BELOW): Point & { share: number } => {
    const share = greatest.value.approx && outline.shearAt(depth, side) / factor;
    return { x: x + width * share, y: depth * scale, share };
  };
  const jumps = outline.steps.flatMap((depth) => [sample(depth, ABOVE), sample(depth, BELOW)]);
  const even = Array.from({ length: STEPS + 1 }, (_, index) => (outline.depth * index) / STEPS);
  const smooth = [outline.centroid, ...even].filter((depth) =>
    outline.steps.every((step) => Math.abs(step - depth) > 1e-9 * outline.depth),
  );
  const points = [...jumps, ...smooth.map((depth) => sample(depth))].sort((a, b) => a.y - b.y);
  paint(view, 'τ', 'V', x, points);
  if (options.blank) return;

  const unit = { ...notation.units.stress(), spans: [] };
  const peak = points.reduce((most, one) => (one.share > most.share ? one : most));
  view.label(notation.result(greatest, unit), peak, { x: 1, y: 0 }, 8);
  // A symmetric section has the same values at both steps.
  for (const jump of notation.symbolic ? [] : jumps.slice(0, 2).filter(({ share }) => share > 0 && share < 0.999)) {
    const value = approximateReal(greatest.value.approx * jump.share);
    const isLesser = jumps.some((other) => other.y === jump.y && other.share > jump.share);
    view.label(notation.result({ ...greatest, value }, unit), isLesser ? { x, y: jump.y } : jump, {
      x: isLesser ? -1 : 1,
      y: 0,
    });
  }
}

/** A base line with its title and, unless the figure is blank, the area between it and `points`. */
function paint(view: SectionView, symbol: string, field: 'M' | 'V', x: number, points: readonly Point[]): void {
  const { canvas, context, height } = view;
  const { theme, options, notation } = context;
  const colors = theme.diagrams[field];
  if (!options.blank) {
    const path = polygon({ x, y: 0 }, ...points, { x, y: height });
    const count = Math.round(height / HATCH_PITCH);
    const hatch = Array.from({ length: count - 1 }, (_, index): PathCommand[] => {
      const y = (height * (index + 1)) / count;
      const after = points.findIndex((point) => point.y > y);
      const [a, b] = [points[after - 1]!, points[after]!];
      return line(x, y, a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y), y);
    });
    if (options.fill === 'tint') canvas.paint('tint', { path, fill: colors.tint });
    if (options.fill === 'hatch') canvas.paint('hatch', { path: hatch.flat(), stroke: pen(colors.hatch, 'thin') });
    canvas.draw('curve', { path: path.slice(0, -1), stroke: { ...pen(colors.line, 'heavy'), round: true } });
    for (const row of hatch) canvas.block(grown(boundsOf(row), 0, HATCH_PITCH / 2));
  }
  canvas.draw('axis', { path: line(x, 0, x, height), stroke: pen(theme.ink, 'medium') });

  const hasUnit = options.values === 'decimal' || options.values === 'fraction';
  const unit = hasUnit ? [upright(' ['), ...notation.units.stress().spans, upright(']')] : [];
  const rise = notation.symbolic || options.values === 'fraction' ? 32 : 19;
  write(
    canvas,
    spotAt(setText(context, [[italic(symbol), ...unit]]), { x, y: -rise }, field === 'M' ? 0.5 : 0.15, 1, 0),
    theme.ink,
  );
}
