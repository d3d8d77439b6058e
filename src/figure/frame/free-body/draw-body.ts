import { Formula } from '../../../algebra/formula.js';
import { Axis } from '../../../geometry/axis.js';
import { circle } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along, boundsOfPoints } from '../../../geometry/plane.js';
import { ZERO } from '../../../math/rational.js';
import type { Body, Face } from '../../../model/frame/bodies.js';
import { isClamped, isTwoForce, nodesOf } from '../../../model/frame/bodies.js';
import { endsAt } from '../../../model/frame/layout.js';
import type { Shape } from '../../../placement/canvas.js';
import { labelNear } from '../../../placement/nearby.js';
import { SMALL_TYPE, setText } from '../../context.js';
import { givenAmount } from '../context.js';
import { DOWN, reversed, UP } from '../directions.js';
import { nodeLetter } from '../labelling.js';
import { drawPins, pinAt } from '../pins.js';
import type { PlacedMember, Sketch } from '../sketch.js';
import { armsAt, openCanvas, placeMember, pointOn } from '../sketch.js';
import type { Drawing } from '../structure/drawing.js';
import { drawingOn, labelAtEnd } from '../structure/drawing.js';
import { drawAllLoads } from '../structure/loads.js';
import { drawMembers, pinRadius } from '../structure/members.js';
import { drawBarForce, drawNodeForce } from './arrows.js';
import { drawEndForces } from './end-forces.js';
import type { ShownForce } from './force-labels.js';
import type { CutPlaces } from './forces.js';
import { stubAt } from './parts.js';

/** A body with all that is needed to draw it. */
export interface ShownBody extends Body {
  readonly places: CutPlaces;
  readonly forces: readonly ShownForce[];
}

/** In points. A joint that is drawn alone has longer stubs than one among its members, to make room for names. */
const LONGER_STUB = 24;
const DOT_RADIUS = 1.9;

/** Its own nodes, and those at which it is pinned to other bodies. */
export function nodesShown({ context }: Sketch, body: Body): number[] {
  return [...new Set([...body.nodes, ...nodesOf(context.frame, body.members)])];
}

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

  for (const face of body.faces) drawFace(drawing, whole, body, face);
  drawLoads(drawing, whole, body);
  for (const one of body.forces) if (one.force.role !== 'face') drawNodeForce(drawing, one.force, one);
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
  const reach = keeps === 'node' ? stub : placed.length;
  const x =
    keeps === 'piece'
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
    return !isMarked && (arms.length < endsAt(context.frame, node).length || !body.nodes.includes(node));
  };
  // Where the body runs on past the pin or is clamped there, a circle would look like a hinge.
  const markAt = (node: number): Shape =>
    armsAt(drawing, node).length > 1 || (body.nodes.includes(node) && isClamped(context.frame, node))
      ? { path: circle(nodes[node]!, DOT_RADIUS), fill: context.theme.ink }
      : pinAt(context, nodes[node]!, radius);
  canvas.draw('hinge', ...shown.filter(isLoose).map(markAt));
}

function drawFace(drawing: Drawing, whole: Sketch, body: ShownBody, face: Face): void {
  const axis = axisOf(whole, body, face);
  const placed = whole.members[face.member]!;
  const { member } = placed;
  const forces = body.forces.flatMap(({ force, sense, text }) =>
    force.role === 'face' && force.face === face ? [{ field: force.field, sign: sense, text }] : [],
  );
  if (!isTwoForce(whole.context.frame, face.member)) {
    drawEndForces(drawing, axis, face.end === 'from', forces, true);
    return;
  }
  const node = { node: member[face.end], member: face.end === 'from' ? member.to : member.from, piece: undefined }[
    face.keeps
  ];
  if (node !== undefined) drawing.taken[node]!.push(axis.direction);
  const neighbours = body.faces
    .filter(
      (other) => other !== face && other.keeps === 'node' && whole.members[other.member]!.member[other.end] === node,
    )
    .map((other) => axisOf(whole, body, other).direction);
  for (const { sign, text } of forces) {
    const far = drawBarForce(drawing, axis, node === undefined ? 1.5 : pinRadius(drawing) + 1, sign, neighbours);
    const settings = [setText(whole.context, [text], SMALL_TYPE)];
    const look = { color: whole.context.theme.reaction, priority: 7 };
    if (face.keeps !== 'member') drawing.labels.push(labelAtEnd(settings, far, axis.direction, look));
    // The force in a bar is the same at both ends, so it has one label, at the middle.
    else if (face === body.faces[0]) {
      const side = [UP, DOWN].map((way) => placed.axis.turn(way)).sort((a, b) => a.y - b.y || b.x - a.x)[0]!;
      drawing.labels.push(
        labelNear(settings, along(pointOn(placed, placed.length / 2), side, drawing.half + 1), side, look),
      );
    }
  }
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
  drawAllLoads(loaded, (node) => body.nodes.includes(node));
}
