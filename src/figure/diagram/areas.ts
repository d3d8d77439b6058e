import type { Box, Point } from '../../geometry/plane.js';
import { ABOVE, BELOW } from '../../geometry/plane.js';
import { approximateReal, exactReal } from '../../math/real.js';
import type { Ordinate } from '../../model/solution.js';
import { MOMENT } from '../../model/units.js';
import { reachesOf } from '../../model/value-at.js';
import { pointerTo } from '../../placement/pointer.js';
import type { LabelRequest, Spot } from '../../placement/spots.js';
import { heightOf, spotAt, widthOf } from '../../placement/spots.js';
import { subscripted } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, italic, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { typeset } from '../../typeset/typeset.js';
import type { Entry } from '../columns.js';
import type { MemberContext } from '../context.js';
import { SMALL_TYPE, setText } from '../context.js';
import type { Amount } from '../notation.js';
import { times } from '../notation.js';
import type { Quantity, Region } from './quantities.js';
import type { Trace } from './trace.js';

/** How the areas are written: in their regions, on leaders into them, and in a list under the diagram. */
export interface Areas {
  readonly inside: readonly Spot[];
  readonly outside: readonly LabelRequest[];
  readonly list: readonly Entry[];
  /** Where one region ends and the next starts. */
  readonly borders: readonly number[];
}

const PADDING = 2.2;

/** With `figure.areas`. Each area stands in its region if they all have room; otherwise only its name does. */
export function areasOf(
  context: MemberContext,
  quantity: Quantity,
  trace: Trace,
  ordinates: readonly number[],
): Areas | undefined {
  if (!context.options.areas || (quantity.field !== 'V' && !quantity.regions)) return undefined;
  const color = context.theme.ink;
  const regions = (quantity.regions?.() ?? shearRegions(context, quantity)).map((region, index) => ({
    ...region,
    name: subscripted([italic('A')], [upright(`${index + 1}`)]),
  }));
  const borders = regions.flatMap(({ left, right }) => [left, right]);
  const within = (region: Region, lines: RichText[]): Spot | undefined =>
    spotWithin(trace, region, typeset(lines, SMALL_TYPE, context.font), ordinates);
  const whole = regions.map((region) => {
    const { name, value } = region;
    return (
      value && (within(region, [[...name, EQUALS, ...value]]) ?? within(region, [[...name, upright(' =')], value]))
    );
  });
  if (whole.every((spot) => spot !== undefined)) return { inside: whole, outside: [], list: [], borders };
  const names = regions.map((region) => within(region, [region.name]));
  const outside = regions
    .filter((_, index) => !names[index])
    .map((region) => {
      const anchor = centreOf(trace, region);
      return pointerTo(anchor, setText(context, [region.name], SMALL_TYPE), anchor.y < 0 ? ABOVE : BELOW, color);
    });
  const list = regions.flatMap(({ name, value }) => (value ? [{ text: [...name, EQUALS, ...value], color }] : []));
  return { inside: names.filter((spot) => spot !== undefined), outside, list, borders };
}

/** The area between two places is the change in the moment, and the moment turns where the shear is zero. */
function shearRegions({ solution, notation, xScale }: MemberContext, { sign }: Quantity): Region[] {
  const { ends, turningPoints } = solution.keyPoints('M');
  return reachesOf(solution).flatMap(({ from, to, first, last }) => {
    const turns = turningPoints.filter(({ interval }) => interval >= first && interval <= last);
    const stations: (Ordinate & Amount)[] = [
      { ...ends[first]!.start, formula: (symbolic) => symbolic.valueAt('M', from, 'right') },
      ...turns.map((turn): Ordinate & Amount => ({
        ...turn,
        formula: (symbolic) => symbolic.turningPoint('M', turn)?.value,
      })),
      { ...ends[last]!.end, formula: (symbolic) => symbolic.valueAt('M', to, 'left') },
    ];
    return stations.slice(1).flatMap((end, index) => {
      const start = stations[index]!;
      const area = times(sign, difference(end, start));
      const isEmpty = Math.abs(area.value.approx) <= solution.noiseIn('M');
      return isEmpty
        ? []
        : [{ left: xScale.x(start.at.approx), right: xScale.x(end.at.approx), value: notation.result(area, MOMENT) }];
    });
  });
}

function difference(a: Amount, b: Amount): Amount {
  const [first, second] = [a.value.exact(), b.value.exact()];
  return {
    value: first && second ? exactReal(first.sub(second)) : approximateReal(a.value.approx - b.value.approx),
    formula: (symbolic) => {
      const subtracted = b.formula(symbolic);
      return subtracted && a.formula(symbolic)?.sub(subtracted);
    },
  };
}

const SAMPLES = 40;

function samplesOf({ left, right }: Pick<Box, 'left' | 'right'>): number[] {
  return Array.from({ length: SAMPLES }, (_, index) => left + ((right - left) * (index + 0.5)) / SAMPLES);
}

/** Half-way up the ordinate through the centroid. */
function centreOf(trace: Trace, region: Region): Point {
  const heights = samplesOf(region).map((x) => ({ x, y: Math.abs(trace.pieceAt(x).y(x)) + 1e-9 }));
  const x = heights.reduce((sum, { x, y }) => sum + x * y, 0) / heights.reduce((sum, { y }) => sum + y, 0);
  return { x, y: trace.pieceAt(x).y(x) / 2 };
}

/** The spot nearest to the centroid at which the text lies wholly inside the region, and on no ordinate. */
function spotWithin(trace: Trace, region: Region, content: Typeset, ordinates: readonly number[]): Spot | undefined {
  const centre = centreOf(trace, region);
  const half = widthOf(content) / 2 + PADDING;
  for (const x of [centre.x, ...samplesOf(region)].sort((a, b) => Math.abs(a - centre.x) - Math.abs(b - centre.x))) {
    const [left, right] = [x - half, x + half];
    if (left < region.left || right > region.right || ordinates.some((other) => other > left && other < right))
      continue;
    const depth = Math.min(...samplesOf({ left, right }).map((at) => Math.abs(trace.pieceAt(at).y(at))));
    if (depth >= heightOf(content) + 2 * PADDING)
      return spotAt(content, { x, y: (Math.sign(centre.y) * depth) / 2 }, 0.5, 0.5, 0);
  }
  return undefined;
}
