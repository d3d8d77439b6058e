import { LEVEL } from '../../geometry/axis.js';
import { circle } from '../../geometry/paths.js';
import { ABOVE, BELOW, clamp, opposite } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { isZero, toNumber } from '../../math/rational.js';
import type { Real } from '../../math/real.js';
import { approximateReal } from '../../math/real.js';
import type { Bound, Placement } from '../../model/influence.js';
import { governingBound, placeOfLoad, unitOfEffect } from '../../model/influence.js';
import { lobesOfLine } from '../../model/line-areas.js';
import type { LinePanel } from '../../model/panels.js';
import type { KeyPoints, Ordinate, Solution } from '../../model/solution.js';
import { LENGTH } from '../../model/units.js';
import { valueAt } from '../../model/value-at.js';
import { placeLabels } from '../../placement/arrange.js';
import { spotsAtFoot } from '../../placement/ordinate-spots.js';
import type { Spot } from '../../placement/spots.js';
import { merged, spotAt } from '../../placement/spots.js';
import { fromName } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { setText } from '../context.js';
import { drawDiagram } from '../diagram/draw-diagram.js';
import type { Quantity, Region } from '../diagram/quantities.js';
import { times } from '../notation.js';
import { statedScale } from '../scales.js';
import type { Subplot } from '../stack.js';
import { say } from '../words.js';
import type { ShownLine } from './effects.js';
import { sectionExtremes, shownLine } from './effects.js';
import { movingLoadsStrip } from './moving-loads.js';
import { forSection } from './placing.js';
import { releasedBeam } from './released-beam.js';
import { resultList, titled, untitled } from './titled.js';

const SECTION_RADIUS = 1.9;
/** With more axles on the beam, their ordinates would hide the line's own. */
const MOST_MARKED_AXLES = 10;

export function linePanel(context: FigureContext, { line: index, placedFor }: LinePanel): Subplot[] {
  const { options, solved, solution } = context;
  const effect = solution.beam.influence![index]!;
  const shown = shownLine(context, effect);
  const isSolved = !options.blank && !shown.curve.solution.keyPoints('deflection').isZero;
  const extremes = (bound: Bound): Placement => solved.moving().extremesOf(effect)[bound];
  const hasLoads = isSolved && solution.beam.moving && (placedFor || options.vehicle === 'each');
  const bound = hasLoads ? (placedFor ?? governingBound(extremes)) : undefined;

  const own = lineContext(context, shown, bound && extremes(bound));
  const quantity: Quantity = {
    ...shown.quantity,
    // A lane load starts or ends where the line changes sign.
    marksZeros: true,
    regions: () => lineRegions(own, shown),
    overlay: (canvas) =>
      canvas.draw('section', {
        path: circle({ x: own.xScale.x(effect.at), y: 0 }, SECTION_RADIUS),
        fill: own.theme.ink,
      }),
  };
  const keyPoints = own.solution.keyPoints('deflection');
  const [diagram, ...lists] = drawDiagram(own, quantity, lineScale(context, shown, keyPoints));
  if (isSolved && options.show.letters) nameSection(own, diagram!, effect.at);
  const results = options.blank || placedFor ? [] : sectionExtremes(context, effect);
  return titled(context, titleOfLine(context, quantity), quantity, [
    ...(bound ? movingLoadsStrip(context, forSection(context, effect, bound)) : []),
    { ...diagram!, takesNote: () => true },
    ...lists,
    ...resultList(context, results),
    ...(options.released && isSolved ? [releasedBeam(own, shown)] : []),
  ]);
}

function titleOfLine(context: FigureContext, { symbol }: Quantity): RichText {
  return say(context, 'influence', { effect: symbol });
}

/** The context in which the line is the beam's diagram. It has a value at every point of the beam, and under each axle. */
function lineContext(
  context: FigureContext,
  { curve, field, notation }: ShownLine,
  placement: Placement | undefined,
): FigureContext {
  const { options, theme, solution } = context;
  const axles = (placement?.vehicle?.axles ?? []).filter(({ ordinate }) => ordinate !== 0);
  const isMarked = axles.length <= MOST_MARKED_AXLES && options.values !== 'symbolic';
  const length = toNumber(solution.beam.length);
  const underAxles = (isMarked ? axles : []).map(({ at }) => ({
    name: '',
    at: placeOfLoad(clamp(at, 0, length), length),
  }));
  const points = [...solution.points, ...underAxles];
  const further = points
    .filter(({ at }) => !curve.solution.points.some((point) => point.at.equals(at)))
    .filter(({ at }) => !isZero(valueAt(curve.solution, 'deflection', at, 'right')))
    .map(({ at }) => ({ value: at, formula: () => context.solved.formulas().position(at) }));
  // A zero at a support or a hinge is plain to see.
  const keyPoints: Solution['keyPoints'] = (name) => {
    const all = curve.solution.keyPoints(name);
    const isAtPoint = ({ at }: Ordinate): boolean => solution.points.some((point) => toNumber(point.at) === at.approx);
    return { ...all, zeros: all.zeros.filter((zero) => !isAtPoint(zero)) };
  };
  return {
    ...untitled(context),
    solved: curve,
    solution: { ...curve.solution, points, reactions: solution.reactions, keyPoints },
    notation,
    options: {
      ...options,
      marks: options.values === 'none' ? [] : [...options.marks, ...further],
      coordinates: 'shared',
      scale: { ...options.scale, deflection: undefined },
    },
    theme: { ...theme, diagrams: { ...theme.diagrams, deflection: theme.diagrams[field] } },
  };
}

/** A scale is for the ordinates as they are written. */
function lineScale(context: FigureContext, { quantity }: ShownLine, keyPoints: KeyPoints): number | undefined {
  const factor = toNumber(quantity.unit.factor);
  const written = (bound: Bound): { value: Real } => ({
    value: approximateReal(factor * keyPoints[bound].value.approx),
  });
  const stated = statedScale(context, 'influence', [{ max: written('max'), min: written('min') }]);
  return stated && stated * factor;
}

/** The letter of the section stands at its dot on the axis, on the side that the line leaves free. */
function nameSection(context: FigureContext, { canvas, pointAt }: Subplot, at: Rational): void {
  const { ink } = context.theme;
  const anchor = { x: context.xScale.x(at), y: 0 };
  const content = setText(context, [fromName(context.solution.points.find((point) => point.at.equals(at))!.name)]);
  const outward = pointAt!(at).y > 0 ? ABOVE : BELOW;
  const spots = (): Iterable<Spot> =>
    merged([
      spotsAtFoot(content, LEVEL, anchor.x, [outward], 0),
      spotsAtFoot(content, LEVEL, anchor.x, [opposite(outward)], 1),
      [-1, 1].map((way) => spotAt(content, { x: anchor.x + 5 * way, y: 0 }, way < 0 ? 1 : 0, 0.5, 5)),
    ]);
  placeLabels(canvas, [{ anchor, content, spots, outward, color: ink, priority: 1 }]);
}

/** Each area is what a uniform load of size 1 over it gives. */
function lineRegions({ notation, xScale, solution }: FigureContext, { effect, quantity }: ShownLine): Region[] {
  const [force, length] = unitOfEffect(effect.what, solution.beam);
  const { spans, factor } = quantity.unit;
  const unit =
    force === 1
      ? notation.units.usual([0, length + 1])
      : { factor, spans: [...notation.unit(LENGTH), upright('·'), ...spans] };
  return lobesOfLine(solution).map(({ from, to, area, formula }) => ({
    left: xScale.x(from),
    right: xScale.x(to),
    value: notation.result(times(quantity.sign, { value: area, formula }), unit),
  }));
}
