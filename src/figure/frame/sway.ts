import type { Point } from '../../geometry/plane.js';
import { ABOVE, along, clamp, distance } from '../../geometry/plane.js';
import { horner } from '../../math/polynomial.js';
import { toNumber } from '../../math/rational.js';
import { approximateReal } from '../../math/real.js';
import { Refusal } from '../../model/diagnostics.js';
import type { FrameMember } from '../../model/frame/frame-file.js';
import type { Ordinate } from '../../model/solution.js';
import { italic, upright } from '../../typeset/rich-text.js';
import { pen } from '../context.js';
import type { Quantity } from '../diagram/quantities.js';
import { titleLine } from '../diagram/titles.js';
import { statedScale } from '../scales.js';
import { WEIGHT } from '../themes.js';
import { spaced } from '../words.js';
import type { FrameContext } from './context.js';
import type { FramePanel, Picture } from './grid.js';
import { withShortTexts } from './labelling.js';
import { listByName } from './named-values.js';
import { drawPins } from './pins.js';
import { drawAxis, drawMemberLine, medianOf, pointOn, sketchOf } from './sketch.js';
import { drawingOn } from './structure/drawing.js';
import { drawFrameSupports } from './structure/supports.js';
import { writeSwayLabels } from './sway-labels.js';
import { nodeValues, spanValues } from './sway-values.js';

/** The greatest displacement as it is drawn: as a share of a typical member's length, and at most, in points. */
const DRAWN = { share: 0.17, least: 7, most: 20 };
const STEPS = 24;

/** The swayed shape, much exaggerated, over the frame as it stood. */
export function swayPanel(context: FrameContext): Omit<FramePanel, 'name'> {
  const { solved, frame, notation, options, theme } = context;
  // Without a stiffness, the values are EI times the true ones. A formula already contains EI.
  const lacksEI = !frame.hasStiffness && !notation.symbolic && solved.solution.kind === 'frame';
  const unit = lacksEI ? notation.units.usual([1, 3]) : notation.units.deflection();
  const quantity: Quantity = {
    field: 'deflection',
    symbol: [italic(lacksEI ? 'EI\u2009δ' : 'δ')],
    unit,
    sign: 1,
    positiveSide: ABOVE,
  };
  const moves = solved.members.map(movesOf);
  const peak = moves.flat().reduce((most, { shift }) => Math.max(most, distance(shift, { x: 0, y: 0 })), 0);
  if (options.scale.deflection?.amount && !frame.hasStiffness && solved.solution.kind === 'frame') {
    const hint = 'give EI, or a height such as 15 mm';
    throw new Refusal(
      'without a stiffness, the deflection has no size to draw to scale',
      ['figure', 'scale', 'deflection'],
      hint,
    );
  }

  const draw = (scale: number, isLastTry: boolean): Picture => {
    const drawing = { ...drawingOn(sketchOf(context, scale)), half: 0.6 };
    const { canvas, members } = drawing;
    const height = clamp(DRAWN.share * medianOf(members.map(({ length }) => length)), DRAWN.least, DRAWN.most);
    const extreme = (value: number): Ordinate => ({
      at: approximateReal(0),
      value: approximateReal(value),
      interval: 0,
    });
    const range = { max: extreme(peak), min: extreme(0) };
    const factor = statedScale(context, 'deflection', [range]) ?? (peak > 0 ? height / peak : 0);
    const still = options.blank
      ? pen(theme.ink, 'heavy')
      : { color: theme.guide, width: WEIGHT.medium, dash: [2.6, 1.8] };
    for (const placed of members) drawAxis(canvas, placed, 'axis', still);
    const nodes = solved.solution.displacements.map(({ ux, uy }, node) =>
      along(drawing.nodes[node]!, { x: toNumber(ux), y: -toNumber(uy) }, options.blank ? 0 : factor),
    );
    drawFrameSupports({ ...drawing, nodes }, false);
    if (options.blank) return drawing;

    const curves = members.map((placed) =>
      moves[placed.index]!.map(({ at, shift }) =>
        pointOn(placed, placed.context.xScale.x(at) + factor * shift.x, factor * shift.y),
      ),
    );
    const stroke = { ...pen(theme.diagrams.deflection.line, 'heavy'), round: true };
    curves.forEach((points, index) => {
      drawMemberLine(canvas, members[index]!, 'curve swayed', points, stroke);
    });
    drawPins({ ...drawing, nodes }, 2.1);

    const values =
      options.values === 'none'
        ? []
        : [...nodeValues(drawing, nodes, quantity), ...spanValues(drawing, quantity, factor)];
    const short = withShortTexts(
      context,
      quantity,
      values.flatMap(({ parts }) => parts.map(({ text }) => text)),
    );
    const written = values.map((value) => ({
      ...value,
      texts: value.parts.map(({ arrow }) => spaced(short.texts.shift(), arrow ? [upright(arrow)] : [])),
    }));
    const rest = writeSwayLabels({ ...drawing, nodes }, curves, written);
    if (rest.length > 0 && !isLastTry) return { ...drawing, isCrowded: true };
    return { ...drawing, lists: [...listByName(context, rest), ...short.lists] };
  };
  return { title: titleLine(context, quantity), margin: 85, isDiagram: true, draw };
}

/** How far the points of a member move, in its own axes. */
function movesOf({ solution, shifts }: FrameMember): { at: number; shift: Point }[] {
  const length = toNumber(solution.beam.length);
  return solution.intervals.flatMap(({ from, to, deflection }, index) => {
    const [start, reach] = [toNumber(from), toNumber(to.sub(from))];
    const [forward, upward] = [shifts[index]!.toNumbers(), deflection.toNumbers()];
    const count = deflection.degree <= 1 ? 1 : Math.ceil((STEPS * reach) / length);
    return Array.from({ length: count + 1 }, (_, step) => {
      const x = (reach * step) / count;
      return { at: start + x, shift: { x: horner(forward, x), y: -horner(upward, x) } };
    });
  });
}
