import { Axis } from '../../../geometry/axis.js';
import { along, boundsOfPoints, boxOf, cornersOf, grown, type Point } from '../../../geometry/plane.js';
import type { FrameNode } from '../../../model/frame/frame.js';
import { plainText } from '../../../typeset/rich-text.js';
import { DOWN, dot, RIGHT } from '../directions.js';
import { WIDEST_VALUE } from '../labelling.js';
import type { Sketch } from '../sketch.js';
import { armsAt, openCanvas, placeMember, pointOn } from '../sketch.js';
import type { Plot } from './plots.js';
import { straightRuns } from './runs.js';
import { tipOf, valuesOf } from './value.js';

/** Members that move as one, with some points along their axes and curves. Its x is the way in which it moves. */
interface Piece {
  readonly members: number[];
  readonly middle: number;
  readonly outline: Point[];
}

const STEP = 3;
/** Points that are further apart than this, across the way in which the members move, are in each other's way no more. */
const ROOM = 11;
/** In points: about the size of the text at a diagram. */
const TEXT = { character: 4.3, height: 8, withPosition: 52, letter: 11 };

/**
 * The frame taken apart at its joints, so that no diagram or value comes within `gap` of another. Each piece has its own copy of
 * a node that it shared.
 */
export function pulledApart(sketch: Sketch, plots: readonly Plot[], gap: number): Sketch {
  // A page has more width to spare than height. But a beam that runs on over its posts is best left whole.
  const way = runsThrough(sketch, RIGHT) && !runsThrough(sketch, DOWN) ? DOWN : RIGHT;
  const pieces = piecesOf(sketch, plots, way);
  const shifts = shiftsOf(pieces, gap);
  // The frame stays in the middle of the canvas, and on its base line.
  const back = shifts.at(-1)! / (way === DOWN ? 1 : 2);
  const { frame } = sketch.context;
  const named: FrameNode[] = [...frame.nodes];
  const nodes = [...sketch.nodes];
  const members = [...frame.members];
  const taken = new Set<number>();
  pieces.forEach((piece, rank) => {
    const copies = new Map<number, number>();
    const copyOf = (node: number): number => {
      const copy = copies.get(node) ?? (taken.has(node) ? nodes.length : node);
      taken.add(node);
      copies.set(node, copy);
      named[copy] = frame.nodes[node]!;
      nodes[copy] = along(sketch.nodes[node]!, way, shifts[rank]! - back);
      return copy;
    };
    for (const index of piece.members) {
      const member = frame.members[index]!;
      members[index] = { ...member, from: copyOf(member.from), to: copyOf(member.to) };
    }
  });
  const context = { ...sketch.context, frame: { ...frame, nodes: named, members } };
  return {
    context,
    canvas: openCanvas(context),
    nodes,
    members: members.map(({ from, to }, index) => placeMember(context, index, nodes[from]!, nodes[to]!)),
  };
}

/** Whether a straight run in this direction goes on through a joint of three members or more. */
function runsThrough(sketch: Sketch, way: Point): boolean {
  return sketch.nodes.some((_, node) => {
    const arms = armsAt(sketch, node);
    return arms.length > 2 && arms.filter(({ direction }) => Math.abs(dot(direction, way)) > 0.999).length === 2;
  });
}

/** In order. A run across the `way` stays whole, and members that stand in line across it move together. */
function piecesOf(sketch: Sketch, plots: readonly Plot[], way: Point): Piece[] {
  const axis = new Axis({ x: 0, y: 0 }, way);
  const runOf = straightRuns(sketch, (arms, { direction }) => arms.length === 2 || dot(direction, way) === 0);
  const pieces: Piece[] = [];
  for (const run of new Set(runOf)) {
    const own = plots.filter(({ isIdle }, index) => runOf[index] === run && !isIdle);
    if (own.length === 0) continue;
    const ends = own.flatMap(({ placed }) => [pointOn(placed, 0), pointOn(placed, placed.length)]);
    const { left, right } = boundsOfPoints(ends.map((end) => axis.fromPage(end)));
    const middle = (left + right) / 2;
    const piece = pieces.find((one) => Math.abs(one.middle - middle) < 1) ?? { members: [], middle, outline: [] };
    if (piece.members.length === 0) pieces.push(piece);
    piece.members.push(...own.map(({ placed }) => placed.index));
    piece.outline.push(...own.flatMap(outlineOf).map((point) => axis.fromPage(point)));
  }
  return pieces.sort((a, b) => a.middle - b.middle);
}

/** With the room that its values and the letters of its ends will take. */
function outlineOf(plot: Plot): Point[] {
  const { placed, trace } = plot;
  const count = Math.ceil(placed.length / STEP);
  const curve = Array.from({ length: count + 1 }, (_, step) => (placed.length * step) / count).flatMap((x) =>
    [0, 0.5, 1].map((share) => pointOn(placed, x, share * trace.pieceAt(x).y(x))),
  );
  const values = valuesOf(plot).flatMap((value) => {
    const { text, tip, position } = value.note;
    const width = position ? TEXT.withPosition : Math.min(TEXT.character * plainText(text).length, WIDEST_VALUE);
    const outward = placed.axis.turn({ x: 0, y: tip.side });
    const { x, y } = along(tipOf(value), outward, TEXT.height / 2);
    const middle = { x: x + (Math.round(outward.x) * width) / 2, y };
    return cornersOf(grown(boxOf(middle, middle), width / 2, (position ? 1.6 : 0.5) * TEXT.height));
  });
  return [...curve, ...values, pointOn(placed, -TEXT.letter), pointOn(placed, placed.length + TEXT.letter)];
}

/** Each piece moves on until it is clear of those before it, and never less far than they did. */
function shiftsOf(pieces: readonly Piece[], gap: number): number[] {
  const shifts: number[] = [];
  for (const { outline } of pieces) {
    let shift = shifts.at(-1) ?? 0;
    const first = boundsOfPoints(outline).left;
    shifts.forEach((moved, rank) => {
      const ahead = (before: Point): boolean => before.x + moved + gap - first > shift;
      for (const before of pieces[rank]!.outline.filter(ahead))
        for (const { x, y } of outline)
          if (Math.abs(before.y - y) < ROOM) shift = Math.max(shift, before.x + moved + gap - x);
    });
    shifts.push(shift);
  }
  return shifts;
}
