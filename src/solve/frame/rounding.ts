import { FINAL_DIGITS, roundedTo, squareRoot } from '../../math/irrational.js';
import type { Rational } from '../../math/rational.js';
import { toNumber, ZERO } from '../../math/rational.js';
import { Refusal } from '../../model/diagnostics.js';
import type { Frame, FrameLoad } from '../../model/frame/frame.js';
import type { NearLine } from '../../model/frame/frame-file.js';
import { runOf } from '../../model/frame/layout.js';
import { roundingRemedy } from '../../model/frame/rounding-remedy.js';
import { mapLoad } from '../../model/loads/index.js';
import type { FrameResponse } from './response.js';

type Respond = (frame: Frame) => FrameResponse<Rational>;

/** A force hangs on a digit if it changes by more than this share of the greatest force along the line. */
const GREAT_CHANGE = 0.25;
/** Forces below this share of the frame's greatest are too small to judge a change by. */
const SLIGHT = 0.05;
/** In the file's unit. A frame that only moves has no forces but what rounding leaves. */
const LEAST_FORCE = 1e-9;

/**
 * Throws a `Refusal` where the forces hang on the rounding of a coordinate. Members that miss a straight line by a hair
 * carry a load as a very flat arch, so the frame is solved again with those nodes in line, and the two are compared.
 */
export function checkRounding(
  frame: Frame,
  lines: readonly NearLine[],
  given: FrameResponse<Rational>,
  respond: Respond,
): void {
  const matters = (some: readonly NearLine[]): boolean => {
    try {
      const straight = respond(straightened(frame, some));
      return some.some((line) => differAlong(line, frame, given, straight));
    } catch (error) {
      if (error instanceof Refusal) return true;
      throw error;
    }
  };
  // Most frames pass with all their lines at once, which takes one solution.
  const line = lines.length > 0 && matters(lines) && lines.find((one) => lines.length === 1 || matters([one]));
  if (!line) return;
  const { node, axis, written } = line.coordinates[0]!;
  const names = line.nodes.map((one) => frame.nodes[one]!.name);
  throw new Refusal(
    `the results hang on the last digit of ${written}, because nodes ${names.slice(0, -1).join(', ')} and ${names.at(-1)} are nearly in line, but not quite`,
    ['nodes', frame.nodes[node]!.name, axis === 'x' ? 0 : 1],
    roundingRemedy(
      line,
      frame.nodes.map(({ name }) => name),
    ),
  );
}

function straightened(frame: Frame, lines: readonly NearLine[]): Frame {
  const nodes = [...frame.nodes];
  for (const { node, axis, value } of lines.flatMap(({ coordinates }) => coordinates))
    nodes[node] = { ...nodes[node]!, [axis]: value };
  const members = frame.members.map((member) => {
    if (nodes[member.from] === frame.nodes[member.from] && nodes[member.to] === frame.nodes[member.to]) return member;
    const { dx, dy } = runOf({ ...frame, nodes }, member);
    return { ...member, length: roundedTo(FINAL_DIGITS, squareRoot(dx.mul(dx).add(dy.mul(dy))).value) };
  });
  const loads = frame.loads.map((one): FrameLoad => {
    if (!('member' in one)) return one;
    const stretch = members[one.member]!.length.div(frame.members[one.member]!.length);
    const load = mapLoad(one.load, (value, [force, length]) =>
      force === 0 && length === 1 ? value.mul(stretch) : value,
    );
    return { ...one, load };
  });
  return { ...frame, nodes, members, loads, isRounded: true };
}

function differAlong(
  { nodes }: NearLine,
  frame: Frame,
  given: FrameResponse<Rational>,
  straight: FrameResponse<Rational>,
): boolean {
  const own = [...frame.members.keys()].filter((index) => {
    const { from, to } = frame.members[index]!;
    return nodes.includes(from) || nodes.includes(to);
  });
  const greatest = (forces: readonly number[]): number => Math.max(...forces.map(Math.abs));
  const [before, after] = [endForces(given, own), endForces(straight, own)];
  const scale = Math.max(
    greatest(after),
    SLIGHT * greatest(endForces(straight, [...frame.members.keys()])),
    LEAST_FORCE,
  );
  return greatest(before.map((force, rank) => force - after[rank]!)) > GREAT_CHANGE * scale;
}

/** N, V and M/L at both ends of some members. */
function endForces({ members }: FrameResponse<Rational>, indices: readonly number[]): number[] {
  return indices.flatMap((index) => {
    const { intervals, beam } = members[index]!;
    const [first, last] = [intervals[0]!, intervals.at(-1)!];
    return (['N', 'V', 'M'] as const).flatMap((field) =>
      [first[field].at(ZERO), last[field].at(last.to.sub(last.from))].map(
        (value) => toNumber(value) / (field === 'M' ? toNumber(beam.length) : 1),
      ),
    );
  });
}
