import { arc } from '../../../geometry/paths.js';
import { distance, towards } from '../../../geometry/plane.js';
import type { Field } from '../../../model/solution.js';
import { plainText } from '../../../typeset/rich-text.js';
import { pen } from '../../context.js';
import type { Quantity } from '../../diagram/quantities.js';
import { degreesOf } from '../directions.js';
import type { Sketch } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import { endOfValue, tipOf, turnsOutside, type Value } from './value.js';

/**
 * Where just two members meet, equal values at their ends are written once: a moment, or anything on a straight run.
 * A moment that has another sign on each member is written on both. It also joins each equal pair with an arc.
 */
export function withoutTwins(sketch: Sketch, values: readonly Value[], { field }: Quantity): Value[] {
  const atNodes = sketch.nodes.map((): { value: Value; atEnd: Value }[] => []);
  for (const value of values) {
    for (const atEnd of edgesOf(value)) {
      const end = endOfValue(atEnd);
      if (end) atNodes[value.plot.placed.member[end]]!.push({ value, atEnd });
    }
  }
  const twins = new Map<Value, Value>();
  const repeats = new Set<Value>();
  const levelness = ({ value }: { value: Value }): number => Math.abs(value.plot.placed.axis.direction.x);
  atNodes.forEach((meeting, node) => {
    // The value stands on the beam, rather than on the post.
    const [first, second, third] = meeting.sort((a, b) => levelness(b) - levelness(a));
    if (!first || !second || third) return;
    const carriers = armsAt(sketch, node).filter(({ placed, end }) => field !== 'M' || !placed.member.isPinned[end]);
    const isStraight = distance(tipOf(first.atEnd), tipOf(second.atEnd)) < 0.01;
    if ((carriers.length !== 2 && !isStraight) || !areEqual(first.atEnd, second.atEnd, field)) return;
    drawCarryRound(sketch, first.atEnd, second.atEnd, field);
    if (!readAlike(first.atEnd, second.atEnd)) return;
    // A constant value is written in the middle of its run, and serves for its end unless that is a corner.
    const ends = [first.value, second.value].filter(({ note }) => !note.tip.halfRun);
    if (ends.length === 2) twins.set(first.value, second.value);
    if (ends.length === 2 || (ends.length === 1 && isStraight)) repeats.add(ends.at(-1)!);
  });
  return values.filter((value) => !repeats.has(value)).map((value) => ({ ...value, twin: twins.get(value) }));
}

/** A constant value as it is at both ends of its run. */
function edgesOf(value: Value): Value[] {
  const { note } = value;
  const { halfRun, point } = note.tip;
  if (!halfRun) return [value];
  return ([1, -1] as const).map((holds) => ({
    ...value,
    note: { ...note, tip: { ...note.tip, holds, point: { x: point.x - holds * halfRun, y: point.y } } },
  }));
}

function areEqual(first: Value, second: Value, field: Field): boolean {
  if (field !== 'M' && distance(tipOf(first), tipOf(second)) > 0.01) return false;
  // Two members that run toward each other give the same moment opposite signs.
  const sign = field === 'M' && endOfValue(first) === endOfValue(second) ? -1 : 1;
  const [one, other] = [endValueOf(first), sign * endValueOf(second)];
  return (sign < 0 || readAlike(first, second)) && Math.abs(one - other) <= 1e-9 * Math.abs(one);
}

function endValueOf(value: Value): number {
  const { ends } = value.plot.trace.keyPoints;
  return (endOfValue(value) === 'from' ? ends[0]!.start : ends.at(-1)!.end).value.approx;
}

function readAlike(first: Value, second: Value): boolean {
  return plainText(first.note.text) === plainText(second.note.text);
}

/** An arc carries the moment round the outside of a corner, as books draw it. */
function drawCarryRound({ canvas, context }: Sketch, value: Value, twin: Value, field: Field): void {
  if (!turnsOutside(value, twin) || distance(tipOf(value), tipOf(twin)) < 3) return;
  const { x, y } = value.note.tip.point;
  // A thin diagram is drawn thicker, so its ordinate may be the longer one.
  if (Math.abs(Math.abs(y) - Math.abs(twin.note.tip.point.y)) > 0.5) return;
  const node = pointOn(value.plot.placed, x);
  const [from, to] = [value, twin].map((one) => degreesOf(towards(node, tipOf(one)))) as [number, number];
  const path = arc(node, Math.abs(y), from, from + ((to - from + 540) % 360) - 180);
  canvas.draw('carry', { path, stroke: { ...pen(context.theme.diagrams[field].line, 'thin'), dash: [1.6, 1.3] } });
}
