import { onAxis } from '../../../geometry/paths.js';
import type { Box, Vertical } from '../../../geometry/plane.js';
import { cornersOf } from '../../../geometry/plane.js';
import { isZero } from '../../../math/rational.js';
import { segmentObstacle } from '../../../placement/obstacles.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { fromMarkup, subscripted } from '../../../typeset/markup.js';
import type { RichText } from '../../../typeset/rich-text.js';
import { EQUALS, inline, upright } from '../../../typeset/rich-text.js';
import type { Property } from '../../body/properties.js';
import { propertyText } from '../../body/properties.js';
import { SMALL_TYPE, setText } from '../../context.js';
import type { Indexed } from '../../loads/indexed.js';
import { FACES, temperatureTexts, WAVE, wave } from '../../loads/temperature.js';
import { wordSpans } from '../../words.js';
import type { PlacedMember } from '../sketch.js';
import { pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { labelAlong } from './drawing.js';
import { trialOf } from './letters.js';
import { depthBeside, isClear, isPlainlyAt } from './support-room.js';

/** A label that costs more than this no longer stands at the middle part of its member. */
const AT_ITS_MEMBER = 4;
/** In points: how far it may reach past the end of its member. */
const OVERHANG = 8;
/** As shares of the length that is warmed, best first. */
const PLACES = [0.5, 0.55, 0.45, 0.6, 0.4, 0.65, 0.35, 0.7, 0.3];

/** A change of temperature on one member. */
interface Change extends Indexed<'temperature'> {
  /** One item of the file may warm many members. */
  readonly item: number;
  readonly placed: PlacedMember;
  /** Its ends, in points along the member. */
  readonly range: readonly [number, number];
  readonly isPartial: boolean;
}

function changesOf({ context, members }: Drawing): Change[] {
  return context.frame.loads.flatMap((one, index) => {
    if (!('member' in one) || one.load.type !== 'temperature') return [];
    const { load, item } = one;
    const placed = members.find((other) => other.index === one.member);
    if (!placed) return [];
    const range = [placed.context.xScale.x(load.from), placed.context.xScale.x(load.to)] as const;
    return [{ load, index, item, placed, range, isPartial: range[1] - range[0] < placed.length - 0.01 }];
  });
}

/** Where only a part of a member changes its temperature, a wavy line shows which. */
export function drawTemperatures(drawing: Drawing): void {
  const { context, canvas, half } = drawing;
  for (const { load, placed, range } of changesOf(drawing).filter(({ isPartial }) => isPartial)) {
    const [left, right] = [Math.max(range[0], 5), Math.min(range[1], placed.length - 5)];
    for (const [face, side] of FACES) {
      if (isZero(load[face])) continue;
      const y = side * (half + WAVE.gap);
      const shape = wave(context, left, right, y);
      canvas.paintBehind('load temperature', { ...shape, path: onAxis(shape.path, placed.axis) });
      canvas.obstacles.add(segmentObstacle(pointOn(placed, left, y), pointOn(placed, right, y), 2 * WAVE.height));
    }
  }
}

/**
 * Each value stands at its own face. Where a load or a dimension takes that place, they go in the legend, and their
 * member needs one of the `marks`. The `boxes` are where the values will stand.
 */
export function labelTemperatures(drawing: Drawing): { marks: [PlacedMember, RichText][]; boxes: Box[] } {
  const { context, labels } = drawing;
  const boxes: Box[] = [];
  const all = changesOf(drawing);
  const firsts = all.filter(({ item }, rank) => item !== all[rank - 1]?.item);
  const fits = (requests: readonly LabelRequest[]): boolean => {
    const trial = trialOf(drawing, requests);
    if (requests.some((request) => trial.costOf(request) >= AT_ITS_MEMBER)) return false;
    boxes.push(...requests.map((request) => trial.placed.get(request)!.box));
    return true;
  };
  const marks = all.flatMap((change): [PlacedMember, RichText][] => {
    const first = firsts.find(({ item }) => item === change.item)!;
    const { changes, data } = temperatureTexts(context, first, firsts);
    if (change === first) drawing.data.push(...data);
    if (changes.length === 0) return [];
    const symbol = fromMarkup('ΔT');
    const isUniform = change.load.top.equals(change.load.bottom) || change.load.label !== undefined;
    const requestsIn = (range: Change['range']): LabelRequest[] =>
      changes.map(({ property, side }) =>
        labelAt(drawing, { ...change, range }, propertyText({ ...property, symbol }), isUniform ? [-1, 1] : [side]),
      );
    const isNamed = change.load.label !== undefined;
    const requests = changes.length > 1 && !isNamed ? faceToFace(change, requestsIn) : requestsIn(change.range);
    if (requests && (fits(requests) || isNamed)) {
      labels.push(...requests);
      return [];
    }
    for (const { property, side } of changes) {
      const face = isUniform ? [] : [...faceOf(drawing, change.placed, side), upright(',')];
      const name = subscripted(symbol, [...face, upright(change.placed.member.name)]);
      drawing.data.push([...name, EQUALS, ...inline(property.value)]);
    }
    return [[change.placed, symbol]];
  });
  return { marks, boxes };
}

/** The values of two faces stand at one place along their member: the nearest to its middle where both have room. */
function faceToFace(
  { range: [left, right] }: Change,
  requestsIn: (range: Change['range']) => LabelRequest[],
): LabelRequest[] | undefined {
  return PLACES.map((share) => left + share * (right - left))
    .map((x) => requestsIn([x, x]))
    .find((requests) =>
      requests.every(({ spots, allows }) => [...spots()].some((spot) => spot.cost < AT_ITS_MEMBER && allows!(spot))),
    );
}

/** The face as it lies on the page, whichever way its member runs. */
function faceOf({ context }: Drawing, { axis }: PlacedMember, side: Vertical): Property['symbol'] {
  const { x, y } = axis.turn({ x: 0, y: side });
  if (Math.abs(x) > 0.9) return wordSpans(context, x < 0 ? 'leftFace' : 'rightFace');
  return wordSpans(context, y < 0 ? 'top' : 'bottom');
}

function labelAt(drawing: Drawing, change: Change, text: RichText, sides: readonly Vertical[]): LabelRequest {
  const { context, half } = drawing;
  const depth = depthBeside(change.placed, half + (change.isPartial ? WAVE.gap + WAVE.height : 0));
  const request = labelAlong(
    [setText(context, [text], SMALL_TYPE)],
    change.placed.axis,
    change.range,
    sides.map((side) => side * depth),
    { color: context.theme.load, priority: 3 },
  );
  const allows = ({ box }: Spot): boolean => {
    const { left, right } = change.placed.axis.boundsOf(cornersOf(box));
    const isPlain = change.load.label !== undefined || isPlainlyAt(drawing, change.placed, box);
    return isPlain && isClear(drawing, box) && left > -OVERHANG && right < change.placed.length + OVERHANG;
  };
  return { ...request, allows };
}
