import { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import { circle, polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints, centreOf, clamp, distance } from '../../../geometry/plane.js';
import { ZERO } from '../../../math/rational.js';
import type { Body, Face } from '../../../model/frame/bodies.js';
import { isClamped, isTwoForce } from '../../../model/frame/bodies.js';
import { endsAt } from '../../../model/frame/layout.js';
import type { Shape } from '../../../placement/canvas.js';
import { labelNear } from '../../../placement/nearby.js';
import type { LabelRequest, Spot } from '../../../placement/spots.js';
import { altered, cheapestFirst } from '../../../placement/spots.js';
import { SMALL_TYPE, setText } from '../../context.js';
import { WEIGHT } from '../../themes.js';
import { givenAmount } from '../context.js';
import { DOWN, dot, reversed, UP } from '../directions.js';
import { nodeLetter } from '../labelling.js';
import { drawPins, pinAt } from '../pins.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { armsAt, openCanvas, placeMember, pointOn } from '../sketch.js';
import type { Drawing } from '../structure/drawing.js';
import { drawingOn, labelAtEnd } from '../structure/drawing.js';
import { drawAllLoads } from '../structure/loads.js';
import { drawMembers, halfDepthOf, pinRadius } from '../structure/members.js';
import { ARROW_LENGTH, drawBarForce, drawNodeForce } from './arrows.js';
import { drawEndForces, hasRaisedLoad, roomOfShear } from './end-forces.js';
import { stubAt } from './parts.js';
import type { ShownBody } from './shown-body.js';
import { nodesShown, polesOf, showsGeometry } from './shown-body.js';
import type { SlopingLine } from './slopes.js';
import { drawSlopes, isSloping } from './slopes.js';

/** In points. A joint that is drawn alone has longer stubs than one among its members, to make room for names. */
const LONGER_STUB = 24;
const DOT_RADIUS = 1.9;
/** In points. The force of a bar at a pin is longer where it slopes, to make room for the mark of its slope. */
const FORCE_AT_PIN = { square: 34, sloping: 52 };
/** In points. Forces that aim at one node stop short of it, so that their heads stay apart. */
const SHORTEST_FORCE = 14;
/** A cut keeps no more of a bar than this share, so that the forces of bars that meet beyond it stay apart. */
const KEPT_OF_BAR = 0.36;
/** In points: what the head of an arrow takes of its length, and how far from a node the mark of a slope starts. */
const HEAD_ROOM = 10;
const CLEAR_OF_NODE = 12;
const SHUNNED_COST = 8;

/**
 * Draws a body on a canvas of its own, in the place that it has in the `whole` frame. The labels are still to be
 * written. Among the members that it returns, a piece has -1 in place of the node that was cut off.
 */
export function drawBody(whole: Sketch, body: ShownBody): Drawing {
  const { context } = whole;
  const shown = nodesShown(whole, body);
  const members = body.members.map((member) => whole.members[member]!);
  const pieces = body.faces.flatMap((face) => pieceOf(whole, body, face) ?? []);
  const drawing = drawingOn({ ...whole, canvas: openCanvas(context), members: [...members, ...pieces] });
  drawOutline(drawing, body, shown);

  const lines = body.faces.flatMap((face) => drawFace(drawing, whole, body, face));
  drawLoads(drawing, whole, body);
  for (const one of body.forces) if (one.force.role !== 'face') drawNodeForce(drawing, one.force, one);
  for (const node of polesOf(whole, body)) drawPole(drawing, whole, body, node);
  if (showsGeometry(context)) drawSlopes(drawing, lines);
  if (context.options.show.letters) {
    for (const node of shown) {
      const [arm] = armsAt(whole, node);
      const arms = drawing.taken[node]!.map((direction) => ({ ...arm!, direction }));
      drawing.labels.push(nodeLetter(context, node, whole.nodes[node]!, arms));
    }
  }
  return drawing;
}

/** The middle of what a body keeps of the frame. */
export function middleOf(whole: Sketch, body: ShownBody): Point {
  const { left, top, right, bottom } = boundsOfPoints([
    ...nodesShown(whole, body).map((node) => whole.nodes[node]!),
    ...body.faces.map((face) => axisOf(whole, body, face).origin),
  ]);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** It starts at the face, and points away from the body. */
function axisOf(whole: Sketch, body: ShownBody, { member, end, keeps }: Face): Axis {
  const placed = whole.members[member]!;
  const stub = isTwoForce(whole.context.frame, member) ? 0 : LONGER_STUB + stubAt(whole, placed.member[end]);
  const ofBar = KEPT_OF_BAR * placed.length;
  const reach = { node: stub, piece: ofBar, member: placed.length }[keeps];
  const x =
    keeps === 'piece' && !isTwoForce(whole.context.frame, member)
      ? placed.context.xScale.x(body.places.get(member)!.at)
      : end === 'from'
        ? reach
        : placed.length - reach;
  return new Axis(pointOn(placed, x), end === 'from' ? placed.axis.direction : reversed(placed.axis.direction));
}

/** What is left of a member between its node and a face. A bar that is cut right at its pin leaves nothing. */
function pieceOf(whole: Sketch, body: ShownBody, face: Face): PlacedMember | undefined {
  const { member, end, keeps } = face;
  if (keeps === 'member' || (keeps === 'node' && isTwoForce(whole.context.frame, member))) return undefined;
  const [node, cut] = [whole.nodes[whole.members[member]!.member[end]]!, axisOf(whole, body, face).origin];
  const piece =
    end === 'from' ? placeMember(whole.context, member, node, cut) : placeMember(whole.context, member, cut, node);
  return { ...piece, member: { ...piece.member, [end === 'from' ? 'to' : 'from']: -1 } };
}

/** The members, with a mark at each pin, whether it joins two of them or led to another body. */
function drawOutline(drawing: Drawing, body: Body, shown: readonly number[]): void {
  const { context, canvas, nodes } = drawing;
  const radius = pinRadius(drawing);
  drawMembers(drawing);
  const joined = shown.filter((node) => armsAt(drawing, node).length > 0);
  const members = drawing.members.map((placed) => {
    const { from, to } = placed.member;
    return { ...placed, member: { ...placed.member, from: joined.indexOf(from), to: joined.indexOf(to) } };
  });
  drawPins({ ...drawing, nodes: joined.map((node) => nodes[node]!), members }, radius, radius + drawing.half + 0.3);
  const isLoose = (node: number): boolean => {
    const arms = armsAt(drawing, node);
    const isMarked = arms.length > 0 && arms.every(({ placed, end }) => placed.member.isPinned[end]);
    const isOnPin = context.frame.supports.some((one) => one.node === node) && !isClamped(context.frame, node);
    return !isMarked && (isOnPin || arms.length < endsAt(context.frame, node).length || !body.nodes.includes(node));
  };
  // Where the body runs on past the pin or is clamped there, a circle would look like a hinge.
  const markAt = (node: number): Shape =>
    armsAt(drawing, node).length > 1 || (body.nodes.includes(node) && isClamped(context.frame, node))
      ? { path: circle(nodes[node]!, DOT_RADIUS), fill: context.theme.ink }
      : pinAt(context, nodes[node]!, radius);
  canvas.draw('hinge', ...shown.filter(isLoose).map(markAt));
}

/** Draws the forces on a face, and returns the line on which the slope of its member may be marked. */
function drawFace(drawing: Drawing, whole: Sketch, body: ShownBody, face: Face): SlopingLine[] {
  const axis = axisOf(whole, body, face);
  const placed = whole.members[face.member]!;
  const { member } = placed;
  const forces = body.forces.flatMap(({ force, sense, text }) =>
    force.role === 'face' && force.face === face ? [{ field: force.field, sign: sense, text }] : [],
  );
  const start = whole.nodes[member[face.end]]!;
  const kept = distance(start, axis.origin);
  const line = { member: face.member, axis: new Axis(start, axis.direction) };
  const stub = { from: CLEAR_OF_NODE, to: kept, half: halfDepthOf(drawing, placed) + 0.3 };
  if (!isTwoForce(whole.context.frame, face.member)) {
    // Between a member and a load that stands clear of it, a value would seem to be that of the load.
    const isUnderLoad = (at: Point): boolean =>
      face.keeps === 'piece' &&
      hasRaisedLoad(whole.context, face.member) &&
      (at.x - axis.origin.x) * axis.direction.x < 0 &&
      dot(axis.turn({ x: 0, y: axis.fromPage(at).y }), UP) > 0;
    const labels: LabelRequest[] = [];
    drawEndForces({ ...drawing, labels }, axis, face.end === 'from', forces, true);
    drawing.labels.push(...labels.map((label) => shunning(label, isUnderLoad)));
    return [{ ...line, stretches: [{ ...stub, to: kept - 5 }], isOptional: face.keeps === 'piece' }];
  }
  const node = { node: member[face.end], member: face.end === 'from' ? member.to : member.from, piece: undefined }[
    face.keeps
  ];
  if (node !== undefined) drawing.taken[node]!.push(axis.direction);
  const length = forceLength(whole, body, face);
  for (const { sign, text } of forces) {
    const far = drawBarForce(drawing, axis, node === undefined ? 1.5 : pinRadius(drawing) + 1, length, sign);
    const settings = [setText(whole.context, [text], SMALL_TYPE)];
    const look = { color: whole.context.theme.reaction, priority: 7 };
    // Beside its arrow, the label of a cut bar would stand in the web, next to the force of another.
    if (face.keeps === 'piece' && !leadsToPole(whole, body, face))
      drawing.labels.push(labelNear(settings, far, axis.direction, look));
    else if (face.keeps === 'piece')
      drawing.labels.push(shunning(labelAtEnd(settings, far, axis.direction, look), wedgeOf(whole, body, face)));
    else if (face.keeps === 'node') drawing.labels.push(labelAtEnd(settings, far, axis.direction, look));
    // The force in a bar is the same at both ends, so it has one label, at the middle.
    else if (face === body.faces[0]) {
      const side = [UP, DOWN].map((way) => placed.axis.turn(way)).sort((a, b) => a.y - b.y || b.x - a.x)[0]!;
      drawing.labels.push(
        labelNear(settings, along(pointOn(placed, placed.length / 2), side, drawing.half + 1), side, look),
      );
    }
  }
  // The middle of a whole bar is for its force.
  if (face.keeps === 'member')
    return face === body.faces[0] ? [{ ...line, stretches: [{ ...stub, to: Math.max(28, kept / 3) }] }] : [];
  const shafts = forces.map(({ sign }) => {
    const from = kept + (sign < 0 ? HEAD_ROOM + 2 : 2);
    return { from: Math.max(from, CLEAR_OF_NODE), to: from + length - HEAD_ROOM, half: 0 };
  });
  const stretches = face.keeps === 'piece' ? [stub, ...shafts] : shafts;
  return stretches.length > 0 ? [{ ...line, stretches, isOptional: leadsToPole(whole, body, face) }] : [];
}

/** Whether a point lies on the side of a bar that faces another with the same pole. A label there could be that of either. */
function wedgeOf(whole: Sketch, body: ShownBody, face: Face): (at: Point) => boolean {
  const axis = axisOf(whole, body, face);
  const sides = body.faces
    .filter((other) => other !== face && nodeBeyond(whole, other) === nodeBeyond(whole, face))
    .map((other) => Math.round(axis.fromPage(axisOf(whole, body, other).origin).y));
  return (at) => sides.some((side) => side * axis.fromPage(at).y > 0);
}

/** The same label, which would rather not have its middle in some places. */
function shunning(label: LabelRequest, isShunned: (at: Point) => boolean): LabelRequest {
  const costOf = ({ box, cost }: Spot): number => cost + (isShunned(centreOf(box)) ? SHUNNED_COST : 0);
  return {
    ...label,
    spots: () => cheapestFirst([...label.spots()].map((spot) => altered(spot, spot.box, costOf(spot)))),
  };
}

function nodeBeyond({ members }: Sketch, { member, end }: Face): number {
  return members[member]!.member[end === 'from' ? 'to' : 'from'];
}

function leadsToPole(whole: Sketch, body: Body, face: Face): boolean {
  return polesOf(whole, body).includes(nodeBeyond(whole, face));
}

/** The forces at one pin are all of one length. */
function forceLength(whole: Sketch, body: Body, face: Face): number {
  const { context, members } = whole;
  if (face.keeps === 'member') return ARROW_LENGTH;
  if (face.keeps === 'piece') {
    const room = (1 - KEPT_OF_BAR) * members[face.member]!.length - 2 * HEAD_ROOM;
    const least = leadsToPole(whole, body, face) ? SHORTEST_FORCE : ARROW_LENGTH;
    return clamp(room, least, isSloping(context, face.member) ? FORCE_AT_PIN.square : ARROW_LENGTH);
  }
  const nodeOf = ({ member, end }: Face): number => context.frame.members[member]![end];
  const slopes = body.faces.some((one) => nodeOf(one) === nodeOf(face) && isSloping(context, one.member));
  return FORCE_AT_PIN[slopes && showsGeometry(context) ? 'sloping' : 'square'];
}

/** The lines of the forces run on, dashed, to the node where they meet. */
function drawPole(drawing: Drawing, whole: Sketch, body: ShownBody, node: number): void {
  const { canvas, context } = drawing;
  const at = whole.nodes[node]!;
  const arms = armsAt(whole, node).filter(({ placed }) => body.places.has(placed.index));
  for (const { placed, direction } of arms) {
    const face = body.faces.find(({ member }) => member === placed.index)!;
    const left = (1 - KEPT_OF_BAR) * placed.length - forceLength(whole, body, face) - 3;
    const stroke = { color: context.theme.ink, width: WEIGHT.thin, dash: [2.4, 1.8] };
    if (left > 0) canvas.draw('line-of-action', { path: polyline(at, along(at, direction, left)), stroke });
  }
  canvas.draw('pole', { path: circle(at, 1.3), fill: context.theme.ink });
  if (context.options.show.letters) drawing.labels.push(nodeLetter(context, node, at, arms));
}

/** The loads on a piece are placed along its whole member. */
function drawLoads(drawing: Drawing, whole: Sketch, body: ShownBody): void {
  const { context } = drawing;
  const cut = body.faces.filter(({ keeps }) => keeps === 'piece');
  const kept = new Map(
    cut.map(({ member, end }) => {
      const { formula } = givenAmount(context, ({ members }) => members[member]!.length);
      const start = { at: ZERO, formula: () => Formula.ZERO };
      const finish = { at: context.frame.members[member]!.length, formula };
      const place = body.places.get(member)!;
      return [member, end === 'from' ? { from: start, to: place } : { from: place, to: finish }] as const;
    }),
  );
  const members = [...body.members, ...kept.keys()].map((member) => whole.members[member]!);
  const loaded = { ...drawing, members, kept };
  const shears = cut
    .filter(({ member }) => hasRaisedLoad(context, member))
    .map((face) => [roomOfShear(axisOf(whole, body, face))]);
  drawAllLoads(loaded, (node) => body.nodes.includes(node), shears);
}
