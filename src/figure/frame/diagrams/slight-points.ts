import type { Plot } from './plots.js';

/** In points: how near another value, and how near the axis, is too near. */
const TOO_NEAR = { value: 17, axis: 2.5 };

/**
 * A curve may have no kink at a point, as M has none where a distributed load ends. These are such places at which a value would only confuse,
 * because it would crowd another one, or be taken for that of the zero.
 */
export function slightPoints({ trace, placed }: Plot): number[] {
  const { pieces, keyPoints } = trace;
  const joints = pieces.slice(1).map((after, index) => {
    const [x, before] = [after.left, pieces[index]!];
    const isSmooth = Math.abs(before.y(x) - after.y(x)) < 1e-6 && Math.abs(before.slope(x) - after.slope(x)) < 1e-6;
    // Its value may be that of a constant run, or a peak.
    return { x, y: after.y(x), isSlight: isSmooth && Math.abs(after.slope(x)) > 1e-9 };
  });
  const plain = [
    ...[0, placed.length].filter((x) => Math.abs(trace.pieceAt(x).y(x)) > 1e-6),
    ...keyPoints.turningPoints.map((point) => trace.pointOf(point).x),
    ...joints.filter(({ isSlight }) => !isSlight).map(({ x }) => x),
  ];
  const isCrowded = ({ x, y }: (typeof joints)[number]): boolean =>
    Math.abs(y) < TOO_NEAR.axis || plain.some((other) => Math.abs(other - x) < TOO_NEAR.value);
  return joints.filter((joint) => joint.isSlight && isCrowded(joint)).map(({ x }) => x);
}
