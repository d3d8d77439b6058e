import { Axis } from '../../../geometry/axis.js';
import type { Vertical } from '../../../geometry/plane.js';
import { ABOVE, BELOW, boundsOfPoints } from '../../../geometry/plane.js';
import type { Scalar } from '../../../math/arithmetic.js';
import type { Rational } from '../../../math/rational.js';
import { toNumber } from '../../../math/rational.js';
import { isTwoForce } from '../../../model/frame/bodies.js';
import type { Frame, MemberLoad } from '../../../model/frame/frame.js';
import { runOf } from '../../../model/frame/layout.js';
import type { Place } from '../../body/places.js';
import type { FrameContext } from '../context.js';
import { RIGHT, UP } from '../directions.js';
import { placeOrRefuse } from '../labelling.js';
import type { Sketch } from '../sketch.js';
import { pointOn } from '../sketch.js';
import type { Station } from '../structure/dimension-chain.js';
import { drawChain } from '../structure/dimension-chain.js';
import type { Drawing } from '../structure/drawing.js';
import type { ShownBody } from './shown-body.js';
import { nodesShown, polesOf, showsGeometry } from './shown-body.js';
import { isSloping } from './slopes.js';

type Key = 'x' | 'y';
type InnerPlace = Place<unknown> & { readonly member: number };

/** In points. The upright chain stands on the outer side of its body, unless that costs more than `inner` in width. */
const ROOM = { under: 15, underFormula: 18, beside: 9, least: 14, inner: 45 };

/** Chains under a body and beside it, which give the lever arm of every force. A joint or a bar has none to give. */
export function drawBodyDimensions(drawing: Drawing, whole: Sketch, body: ShownBody): void {
  const { canvas, context } = drawing;
  const isPlain = body.places.size === 0 && body.members.every((member) => isTwoForce(context.frame, member));
  if (isPlain || !showsGeometry(context)) return;
  for (const key of ['y', 'x'] as const) {
    const stations = stationsOf(whole, body, key);
    if (stations.length < 2) continue;
    const y = canvas.obstacles.extent.bottom + (context.notation.symbolic ? ROOM.underFormula : ROOM.under);
    const [axis, side] = key === 'x' ? [new Axis({ x: 0, y }, RIGHT), ABOVE] : beside(drawing, whole, body);
    const chain = { stations: key === 'y' && side === ABOVE ? stationsOf(whole, body, key, -1) : stations };
    placeOrRefuse(canvas, drawChain(drawing, chain, axis, side), 'the dimensions of this free body');
  }
}

function beside({ canvas }: Drawing, whole: Sketch, body: ShownBody): [Axis, Vertical] {
  const own = boundsOfPoints(
    (['x', 'y'] as const).flatMap((key) => stationsOf(whole, body, key).map(({ point }) => point)),
  );
  const frame = boundsOfPoints(whole.nodes);
  const upward = (x: number): Axis => new Axis({ x, y: 0 }, UP);
  const offset = (x: number, side: Vertical): number =>
    Math.max(ROOM.least, ROOM.beside + canvas.obstacles.reach(-own.bottom - 5, 5 - own.top, side, upward(x)));
  const [left, right] = [offset(own.left, ABOVE), offset(own.right, BELOW)];
  const outer = Math.sign(Math.round(own.left + own.right - frame.left - frame.right));
  return left + outer * ROOM.inner < right ? [upward(own.left - left), ABOVE] : [upward(own.right + right), BELOW];
}

/** Of several in one line, the lowest or rightmost is kept, or with a `sense` of -1 the leftmost. */
function stationsOf(whole: Sketch, body: ShownBody, key: Key, sense = 1): Station[] {
  const { frame, solved } = whole.context;
  const atNode = (node: number): Station => ({
    at: frame.nodes[node]![key],
    formula: () => solved.formulas().frame.nodes[node]![key],
    point: whole.nodes[node]!,
  });
  const inner = innerPlaces(whole.context, body, key).map(({ member, at, formula }): Station => {
    const coordinate = <T extends Scalar<T>>(one: Frame<T>, distance: T): T => {
      const own = one.members[member]!;
      return one.nodes[own.from]![key].add(distance.mul(runOf(one, own)[`d${key}`]).div(own.length));
    };
    const placed = whole.members[member]!;
    return {
      at: coordinate(frame, at),
      formula: (symbolic) => coordinate(solved.formulas().frame, formula(symbolic)!),
      point: pointOn(placed, placed.context.xScale.x(at)),
    };
  });
  const other = key === 'x' ? 'y' : 'x';
  const all = [...[...nodesShown(whole, body), ...polesOf(whole, body)].map(atNode), ...inner].sort(
    (a, b) => sense * (a.point[other] - b.point[other]),
  );
  return [...new Map(all.map((station) => [station.point[key].toFixed(3), station])).values()].sort((a, b) =>
    a.at.compare(b.at),
  );
}

/** Where loads start, end or act on what the body has of its members, and where those that bend are cut. */
function innerPlaces(context: FrameContext, body: ShownBody, key: Key): InnerPlace[] {
  const { frame, solved } = context;
  const loaded = (member: number): InnerPlace[] => {
    const own = solved.members[member]!;
    return own.solution.points
      .slice(1, -1)
      .filter(({ at }) => hasLeverArm(context, member, at, key))
      .map(({ at }) => ({ member, at, formula: () => own.formulas().position(at) }));
  };
  const pieces = body.faces.filter(({ member, keeps }) => keeps === 'piece' && !isTwoForce(frame, member));
  return [
    ...body.members.flatMap(loaded),
    ...pieces.flatMap(({ member, end }) => {
      const cut = body.places.get(member)!;
      return [
        ...loaded(member).filter(({ at }) => (end === 'from' ? at.lt(cut.at) : at.gt(cut.at))),
        { ...cut, member },
      ];
    }),
  ];
}

/** Where a force stands along its own line makes no difference, so that distance is not given. Nor is a couple's on a slope. */
function hasLeverArm(context: FrameContext, member: number, at: Rational, key: Key): boolean {
  const isIdle = ({ load, isLocal }: MemberLoad): boolean => {
    if (load.type === 'moment') return isSloping(context, member);
    if (load.type === 'point') return !isLocal && Math.abs(toNumber(load.angle)) % 180 === (key === 'x' ? 0 : 90);
    return load.type === 'distributed' && !isLocal && key === (load.isAxial ? 'x' : 'y') && isSloping(context, member);
  };
  const placesOf = ({ load }: MemberLoad): Rational[] =>
    'at' in load ? [load.at] : 'from' in load ? [load.from, load.to] : [];
  const here = context.frame.loads
    .flatMap((one) => ('member' in one && one.member === member ? [one] : []))
    .filter((one) => placesOf(one).some((place) => place.equals(at)));
  return here.length === 0 || !here.every(isIdle);
}
