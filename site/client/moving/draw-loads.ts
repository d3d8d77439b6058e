import type { LoadedLength, MovingView } from '../../../src/gallery/moving-data.js';
import type { Heading } from '../../../src/model/beam.js';
import { sizeText } from '../inline.js';
import type { Loading } from './statics.js';
import { label, polyline, shape } from './svg.js';

// In pixels, upward from the top of the beam, which is at y = 0.
const WHEEL = 5;
const ARROW = 46;
const LANE = 11;
const PATCH = 26;
const ARROW_SPACING = 14;
/** The width of a digit in a label. */
const DIGIT = 7.5;

/** The moving loads as they stand on the beam. `across` turns a place on the beam into pixels. */
export function drawLoads(moving: MovingView, loading: Loading, across: (x: number) => number): SVGElement[] {
  const { axles, patch, stance, length } = loading;
  const block = (name: string, [from, to]: LoadedLength, height: number): SVGElement => {
    const [left, right] = [across(from), across(to)];
    const count = Math.max(1, Math.min(200, Math.round((right - left) / ARROW_SPACING)));
    const arrows = Array.from({ length: count + 1 }, (_, step) =>
      arrow(left + ((right - left) * step) / count, -height, 0, 0.55),
    );
    return shape('g', { class: name }, shape('rect', { x: left, y: -height, width: right - left, height }), ...arrows);
  };
  const lane = stance.lane.map((stretch) => block('lane', stretch, LANE));
  if (moving.mover === 'lane') {
    const x = across(stance.front);
    return [
      ...lane,
      polyline('handle', [
        [x, -30],
        [x, 8],
      ]),
      shape('circle', { class: 'knob', cx: x, cy: -36, r: 7 }),
    ];
  }

  const foot = moving.mover === 'vehicle' && axles.length > 1 ? -2 * WHEEL : 0;
  let lastLabel = Number.NaN;
  const loads = axles.map(({ at, load }) => {
    const [x, text] = [across(at), sizeText(load, moving)];
    const hasRoom = !(Math.abs(x - lastLabel) < DIGIT * (text.length + 0.5));
    if (hasRoom) lastLabel = x;
    return shape(
      'g',
      { class: at < -1e-9 * length || at > length * (1 + 1e-9) ? 'axle off' : 'axle' },
      arrow(x, -ARROW, foot, 1),
      foot < 0 ? shape('circle', { class: 'wheel', cx: x, cy: -WHEEL, r: WHEEL }) : '',
      hasRoom ? label('value', [x, -ARROW - 6], 'middle', [{ text }]) : '',
    );
  });
  const ends = [...axles.map(({ at }) => at), ...(axles.length > 0 ? (patch ?? []) : [])].map(across);
  const patchLabel = (stretch: LoadedLength): SVGElement =>
    label('value', [across((stretch[0] + stretch[1]) / 2), -PATCH - 6], 'middle', [
      { text: sizeText(moving.patch!.value, moving) },
    ]);
  return [
    ...lane,
    ...(patch ? [block('patch', patch, PATCH), patchLabel(patch)] : []),
    ...(ends.length > 1 ? [body(ends, stance.heading)] : []),
    ...loads,
  ];
}

/** A line through all the loads, which points the way that they travel. */
function body(ends: readonly number[], heading: Heading): SVGElement {
  const [left, right] = [Math.min(...ends), Math.max(...ends)];
  const [tail, nose, way] = heading === 'right' ? [left, right + 16, 1] : [right, left - 16, -1];
  return shape('path', { class: 'body', d: `M${tail} ${-PATCH}H${nose}m${-6 * way} -4l${6 * way} 4l${-6 * way} 4` });
}

function arrow(x: number, top: number, tip: number, size: number): SVGElement {
  const [length, half] = [11 * size, 3.4 * size];
  return shape('path', {
    class: 'arrow',
    d: `M${x} ${top}V${tip - length}h${-half}L${x} ${tip - 1}l${half} ${1 - length}H${x}`,
  });
}
