import { boundsOfPoints } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import { POINTS_PER_MM } from '../../model/figure-options.js';
import { statedLengthScale } from '../scales.js';
import type { FrameContext } from './context.js';
import { medianOf, nodePoints } from './sketch.js';

/** In points: the size of a frame that has all the room it wants, and the least for its typical member. */
const AMPLE = { width: 300, height: 170, member: 84, memberOfGrid: 110 };
/** A truss has one value for each bar, so a bar gains nothing from being longer than this. */
const LONGEST_BAR = 165;
/** Beside other pictures, each member must be `plain` long, with more for each point along it that has values. */
const LEAST_MEMBER = { plain: 12, eachPoint: 16, typical: 44 };
/** The same in the picture of the structure, for a member with and without a load inside it. */
const LOADED_MEMBER = { plain: 42, inside: 56 };
/** The longer side of a frame, so that it is never smaller than a thumb. */
const LEAST_SIDE = 50.2 * POINTS_PER_MM;
/** A frame of more members than this may take more than a page. */
const MEMBERS_ON_A_PAGE = 8;

/** In points per unit of length. */
export interface FrameScales {
  /** The width and the height of the frame, in its own unit. */
  readonly span: number;
  readonly rise: number;
  readonly ample: number;
  /** Below this, a picture is too small to share its row. */
  readonly least: number;
  /** No picture is drawn smaller than this to make the figure fit a page. */
  readonly leastOnAPage: number;
  /** What the shortest member needs in the picture of the structure, for its loads, supports and letters. */
  readonly loaded: number;
  /** The author's. */
  readonly stated: number | undefined;
}

export function isSmallFrame({ frame }: FrameContext): boolean {
  return frame.members.length <= MEMBERS_ON_A_PAGE;
}

export function scalesOf(context: FrameContext): FrameScales {
  const { frame, solved } = context;
  const { left, top, right, bottom } = boundsOfPoints(nodePoints(frame));
  const [span, rise] = [right - left, bottom - top];
  const lengths = frame.members.map(({ length }) => toNumber(length));
  const shorter = lengths.toSorted((a, b) => a - b)[Math.floor((lengths.length - 1) / 2)]!;
  // Four moments meet at each inner joint of a frame of several bays and storeys.
  const isGrid = solved.solution.kind === 'frame' && solved.solution.indeterminacy > 6;
  const needs = solved.members.map(
    (member, index) =>
      (LEAST_MEMBER.plain + LEAST_MEMBER.eachPoint * (member.solution.points.length - 2)) / lengths[index]!,
  );
  const thumb = LEAST_SIDE / Math.max(span, rise);
  const legible = Math.max(LEAST_MEMBER.typical / shorter, ...needs);
  const enough = solved.solution.kind === 'truss' ? Math.max(thumb, LONGEST_BAR / Math.max(...lengths)) : Infinity;
  return {
    span,
    rise,
    ample: Math.max(
      Math.min(AMPLE.width / span, AMPLE.height / rise, enough),
      (isGrid ? AMPLE.memberOfGrid : AMPLE.member) / medianOf(lengths),
    ),
    least: Math.max(thumb, legible),
    leastOnAPage: isSmallFrame(context) ? thumb : Math.max(thumb, legible),
    loaded: Math.max(
      ...solved.members.map(
        ({ solution }, index) => LOADED_MEMBER[solution.points.length > 2 ? 'inside' : 'plain'] / lengths[index]!,
      ),
    ),
    stated: statedLengthScale(context, span || rise),
  };
}
