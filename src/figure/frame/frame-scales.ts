import { boundsOfPoints } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import { statedLengthScale } from '../scales.js';
import type { FrameContext } from './context.js';
import { medianOf, nodePoints } from './sketch.js';

/** In points: the size of a frame that has all the room it wants, and the least for its typical member. */
const AMPLE = { width: 250, height: 120, member: 72, memberOfGrid: 90 };
/** Beside other pictures, each member must be `plain` long, with more for each point along it that has values. */
const LEAST_MEMBER = { plain: 12, eachPoint: 16, typical: 44 };

/** In points per unit of length. */
export interface FrameScales {
  /** The width of the frame, in its own unit. */
  readonly span: number;
  readonly ample: number;
  /** Below this, a picture is too small to share its row. */
  readonly least: number;
  /** The author's. */
  readonly stated: number | undefined;
}

export function scalesOf(context: FrameContext): FrameScales {
  const { frame, solved } = context;
  const { left, top, right, bottom } = boundsOfPoints(nodePoints(frame));
  const [span, height] = [right - left, bottom - top];
  const lengths = frame.members.map(({ length }) => toNumber(length));
  const typical = medianOf(lengths);
  const shorter = lengths.toSorted((a, b) => a - b)[Math.floor((lengths.length - 1) / 2)]!;
  // Four moments meet at each inner joint of a frame of several bays and storeys.
  const isGrid = solved.solution.kind === 'frame' && solved.solution.indeterminacy > 6;
  const needs = solved.members.map(
    (member, index) =>
      (LEAST_MEMBER.plain + LEAST_MEMBER.eachPoint * (member.solution.points.length - 2)) / lengths[index]!,
  );
  return {
    span,
    ample: Math.max(
      Math.min(AMPLE.width / span, AMPLE.height / height),
      (isGrid ? AMPLE.memberOfGrid : AMPLE.member) / typical,
    ),
    least: Math.max(LEAST_MEMBER.typical / shorter, ...needs),
    stated: statedLengthScale(context, span || height),
  };
}
