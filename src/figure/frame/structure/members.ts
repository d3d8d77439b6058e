import type { Path } from '../../../geometry/paths.js';
import { polyline } from '../../../geometry/paths.js';
import type { Point } from '../../../geometry/plane.js';
import { along } from '../../../geometry/plane.js';
import { ONE, toNumber } from '../../../math/rational.js';
import { isBar } from '../../../model/frame/layout.js';
import { FORCE, RIGIDITY } from '../../../model/units.js';
import { segmentObstacle } from '../../../placement/obstacles.js';
import { EQUALS, inline, italic } from '../../../typeset/rich-text.js';
import { multipleOf } from '../../body/stiffness.js';
import { SMALL_TYPE, setText } from '../../context.js';
import type { Amount } from '../../notation.js';
import { WEIGHT } from '../../themes.js';
import { say } from '../../words.js';
import { givenAmount } from '../context.js';
import type { PlacedMember } from '../sketch.js';
import { armsAt, pointOn } from '../sketch.js';
import type { Drawing } from './drawing.js';
import { labelAlong } from './drawing.js';

/** Bars that are pinned at both ends lie behind the rest, each on its own, so that a crossing does not look like a joint. */
export function drawMembers(drawing: Drawing, joints: readonly Point[] = drawing.nodes): void {
  const { canvas, members, half } = drawing;
  const isLink = ({ member }: PlacedMember): boolean => member.isPinned.from && member.isPinned.to;
  const lineOf = (placed: PlacedMember, overrun: number): Path =>
    polyline(pointOn(placed, -overrun), pointOn(placed, placed.length + overrun));
  for (const placed of members.filter(isLink)) paintBars(drawing, (overrun) => lineOf(placed, overrun), 0.72 * half);
  const corners = joints.flatMap((point, node) => {
    const arms = armsAt(drawing, node).filter(({ placed, end }) => !placed.member.isPinned[end]);
    return arms
      .slice(1)
      .flatMap(({ direction }, rank) =>
        polyline(along(point, arms[rank]!.direction, 2 * half), point, along(point, direction, 2 * half)),
      );
  });
  const joined = members.filter((placed) => !isLink(placed));
  paintBars(drawing, (overrun) => [...joined.flatMap((placed) => lineOf(placed, overrun)), ...corners], half);
  const rigid = members.filter(({ member, index }) => !member.EI && !isBar(drawing.context.frame, index));
  canvas.paint('beam rigid', {
    path: rigid.flatMap((placed) => lineOf(placed, 0)),
    stroke: { color: drawing.context.theme.ink, width: 2 * half },
  });
  for (const placed of members)
    canvas.obstacles.add(segmentObstacle(pointOn(placed, 0), pointOn(placed, placed.length), 2 * half + WEIGHT.medium));
}

/** A narrow stroke on a wider one gives an outline that runs round every joint. */
export function paintBars({ canvas, context }: Drawing, pathOf: (overrun: number) => Path, half: number): void {
  const { theme, options } = context;
  const edge = WEIGHT.medium;
  const isLine = options.style.beam === 'line';
  const outline = isLine ? (options.colors.beam ?? theme.ink) : theme.ink;
  canvas.paint('beam', { path: pathOf(edge / 2), stroke: { color: outline, width: 2 * half + edge } });
  if (!isLine) canvas.paint('beam', { path: pathOf(-edge / 2), stroke: { color: theme.beam, width: 2 * half - edge } });
}

export function pinRadius({ half, context }: Drawing): number {
  return Math.max(half + 0.9, context.solved.solution.kind === 'truss' ? 2.3 : 2.6);
}

/** Writes the stiffnesses that the results depend on: at the members where they differ, and otherwise in the legend. */
export function labelStiffnesses(drawing: Drawing): void {
  const { context, members, half } = drawing;
  const { frame, notation, options, theme, solved } = context;
  const showsSway = options.panels.includes('deflection');
  if (options.values === 'none' || frame.needsNoEI || (solved.solution.indeterminacy === 0 && !showsSway)) return;
  const isStrained =
    frame.loads.some(({ load }) => load.type === 'temperature') ||
    frame.supports.some(({ ky, kr, settlement, rotation }) => ky ?? kr ?? settlement ?? rotation);
  const stretches = frame.members.some(({ EA }) => EA);
  const bending = members.filter(({ index }) => !isBar(frame, index));
  for (const [key, own] of [
    ['EI', bending],
    ['EA', members],
  ] as const) {
    const values = own.map(({ member }) => member[key]?.toFraction());
    const varies = new Set(values).size > 1;
    const hasSize = key === 'EA' || frame.hasStiffness;
    const needsSize = hasSize && (showsSway || isStrained || (stretches && bending.length > 0));
    const given = own.filter(({ member }) => member[key]);
    if (given.length === 0 || (!varies && !needsSize)) continue;
    const unit = given.reduce((least, one) => (one.member[key]!.lt(least.member[key]!) ? one : least));
    const sizeOfMember = ({ index }: PlacedMember): Amount<unknown> =>
      givenAmount(context, (one) => one.members[index]![key]!);
    const isFormula = given.some((placed) => notation.hasSymbols(sizeOfMember(placed)));
    const size = needsSize && !isFormula && notation.property(sizeOfMember(unit), key === 'EI' ? RIGIDITY : FORCE);
    if (size) drawing.data.push([italic(key), EQUALS, ...size]);
    for (const placed of varies ? own : []) {
      const value = placed.member[key];
      if (!value && key === 'EA') continue;
      const ratio = value && toNumber(value.div(hasSize ? unit.member[key]! : ONE));
      const text = !value
        ? say(context, 'rigid')
        : isFormula
          ? inline(notation.property(sizeOfMember(placed))!)
          : multipleOf(key, ratio!, context);
      const sides = [half + 0.5, -half - 0.5];
      drawing.labels.push(
        labelAlong([setText(context, [text], SMALL_TYPE)], placed.axis, [0, placed.length], sides, {
          color: theme.ink,
          priority: 2,
        }),
      );
    }
  }
}
