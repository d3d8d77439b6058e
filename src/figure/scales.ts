import { toNumber } from '../math/rational.js';
import { isPerEI } from '../model/beam.js';
import { SCALE } from '../model/control-options.js';
import { Refusal } from '../model/diagnostics.js';
import { POINTS_PER_MM } from '../model/figure-options.js';
import { LIMITS } from '../model/limits.js';
import type { Scale } from '../model/option-kinds.js';
import type { Field, Ordinate } from '../model/solution.js';
import { stiffnessOf } from '../model/structure.js';
import { sizeIn } from '../model/units.js';
import type { Page, PageContext, PanelOptions } from './context.js';
import { TYPE_SIZE } from './context.js';

const KEYS = { load: 'load', V: 'shear', M: 'moment', N: 'axial', slope: 'slope', deflection: 'deflection' } as const;

/** The greatest and the least value of a diagram. */
export type Extremes = Readonly<Record<'max' | 'min', Pick<Ordinate, 'value'>>>;

type Scaled = Pick<PageContext, 'options' | 'solved'>;

type ScaleKey = keyof PanelOptions['scale'];

/** The author's scale for some diagrams of a field, in points per unit. A height is shared by all of them. */
export function statedScale(
  page: Scaled,
  field: Field | 'influence',
  diagrams: readonly Extremes[],
): number | undefined {
  const key = field === 'influence' ? field : KEYS[field];
  const stated = page.options.scale[key];
  if (!stated) return undefined;
  const path = ['figure', 'scale', key];
  if (stated.amount && (field === 'slope' || field === 'deflection') && isPerEI(stiffnessOf(page.solved))) {
    throw new Refusal(
      `without a stiffness, the ${key} has no size to draw to scale`,
      path,
      'give EI, or a height such as 15 mm',
    );
  }
  const range = rangeOf(diagrams);
  const scale = perUnit(page, key, stated, range);
  const { maxMillimetres } = LIMITS.figureWidth;
  if (millimetres(page, scale * range) > maxMillimetres) {
    const message = `at this scale the ${key} diagram would be taller than the limit of ${maxMillimetres} mm`;
    throw new Refusal(message, path, 'check the units on both sides of the =');
  }
  return range > 0 ? scale : undefined;
}

/** From the lowest value to the highest, with the axis included. */
export function rangeOf(diagrams: readonly Extremes[]): number {
  const values = diagrams.flatMap(({ max, min }) => [max.value.approx, min.value.approx]);
  return Math.max(0, ...values) - Math.min(0, ...values);
}

/** The author's scale of length, in points per unit. One that names no amount gives the size of `whole`. */
export function statedLengthScale(page: Scaled, whole: number): number | undefined {
  const stated = page.options.scale.length;
  return stated && perUnit(page, 'length', stated, whole);
}

/** How long the author wants the beam to be drawn, in points. */
export function statedSpan(page: Page): number | undefined {
  const length = toNumber(page.solution.beam.length);
  const scale = statedLengthScale(page, length);
  return scale && length * scale;
}

const ROUND_SCALES = [1, 1.2, 1.25, 1.5, 1.6, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10];

/** The longest beam within `room` points for which a centimetre on paper is a round length. */
export function roundSpan(page: Page, room: number): number {
  if (room <= 0) return room;
  const perCentimetre = toNumber(page.solution.beam.length) / (millimetres(page, room) / 10);
  const decade = 10 ** Math.floor(Math.log10(perCentimetre));
  const round = decade * ROUND_SCALES.find((one) => one * decade >= perCentimetre * (1 - 1e-9))!;
  return Math.min(room, (room * perCentimetre) / round);
}

/** What a length in the layout measures on paper. */
export function millimetres({ options }: Scaled, points: number): number {
  return (points * options.fontSize) / TYPE_SIZE / POINTS_PER_MM;
}

function perUnit({ options, solved }: Scaled, key: ScaleKey, { points, amount }: Scale, whole: number): number {
  const unit = toNumber(sizeIn(solved.file.units, SCALE.options[key].powers));
  return (points * TYPE_SIZE) / options.fontSize / (amount ? amount / unit : whole);
}
