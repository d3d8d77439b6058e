import { Curve } from '../../algebra/arithmetic.js';
import { boxOf, grown } from '../../geometry/plane.js';
import { Polynomial } from '../../math/polynomial.js';
import { isZero, rational } from '../../math/rational.js';
import type { Coordinate } from '../../model/coordinates.js';
import { intensityLetter } from '../../model/loads/function.js';
import { FORCE } from '../../model/units.js';
import type { Reach } from '../../model/value-at.js';
import { widthOf } from '../../placement/spots.js';
import { italic, plainText, type RichText, upright } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import type { Body, End } from '../body/body.js';
import type { Place } from '../body/places.js';
import { type FigureContext, TYPE_SIZE } from '../context.js';
import { isExactPosition } from '../loads/distributed-formulas.js';
import { type LoadPart, partsOf } from '../loads/distributed-parts.js';
import {
  type Bunch,
  centroidOf,
  centroidPlace,
  drawResultantArrow,
  resultantValue,
} from '../loads/distributed-resultants.js';
import { partsOn } from '../loads/distributed-shapes.js';
import { pointActions } from '../loads/index.js';
import { type Indexed, sameLoad } from '../loads/indexed.js';
import type { SpreadType } from '../loads/intensity.js';
import { amount, sizeOf } from '../notation.js';
import { coordinateName, curveText, polynomialText, variableName } from '../polynomial-text.js';
import { HEAD } from '../symbols/arrows.js';
import { asFactor, distanceToCut } from './cut-loads.js';

/** In points. A resultant that is nearer to another force would read as a part of it. */
const CLEARANCE = 8;
/** In points. A longer resultant is written as an integral. */
const WIDEST_RESULTANT = 120;

/** In points. Labels and small arrows keep this far from the line of a resultant. */
const MARGIN = 4;

/** Call this before the loads are drawn. Their small arrows are then spaced evenly on both sides of each resultant. */
export function makeRoomForResultants(body: Body): void {
  for (const bunch of bunchesOf(body, partsOn(body, loadsAcross(body.context)))) {
    const foot = body.surface(body.xScale.x(centroidOf(bunch)), bunch[0]!.side);
    body.verticalForces.push(foot.x);
    body.canvas.block(grown(boxOf(foot, { x: foot.x, y: foot.y + bunch[0]!.side * HEAD.medium.length }), 1, 0));
  }
}

/** The resultant of each distributed load on a piece that is cut at one position. Returns their centroids. */
export function drawSectionResultants(body: Body): Place[] {
  return drawBunches(body, partsOn(body, loadsAcross(body.context)), (part) => resultantValue(body, part));
}

/**
 * The same for a general cut. The resultant of a load that the cut passes through depends on x, as 10(x − 2) does.
 * Returns only the centroids that lie in other intervals.
 */
export function drawCutResultants(body: Body, reach: Reach, coordinate: Coordinate): Place[] {
  const cut = body.generalCut!;
  const parts = partsOn(body, loadsAcross(body.context));
  const whole = parts.filter((part) => !endsAt(part, cut));
  const passed = parts.filter((part) => endsAt(part, cut));
  const centroids = drawBunches(body, whole, (part) => resultantValue(body, part));
  const fits = (text: RichText | undefined): RichText | undefined =>
    text && widthOf(typeset([text], TYPE_SIZE, body.context.font)) <= WIDEST_RESULTANT ? text : undefined;
  drawBunches(
    body,
    passed,
    (part) => fits(resultantInX(body, part, coordinate)),
    coordinateName(body.context, coordinate),
  );
  return centroids.filter(({ at }) => at.lt(reach.from) || at.gt(reach.to));
}

/** Resultants that would stand on one another share an arrow. */
function bunchesOf({ xScale }: Body, parts: readonly LoadPart[]): Bunch[] {
  const bunches: LoadPart[][] = [];
  for (const part of parts) {
    const x = xScale.x(centroidOf([part]));
    const near = bunches.find(
      (one) => one[0]!.isUpward === part.isUpward && Math.abs(xScale.x(centroidOf(one)) - x) < CLEARANCE,
    );
    if (near) near.push(part);
    else bunches.push([part]);
  }
  return bunches;
}

/** A resultant that has no text is written as an integral over `variable`. */
function drawBunches(
  body: Body,
  parts: readonly LoadPart[],
  textOf: (part: LoadPart) => RichText | undefined,
  variable: RichText = [italic(variableName(body.context))],
): Place[] {
  const { context, xScale } = body;
  const bunches = bunchesOf(body, parts);
  const integral = [upright('∫ '), italic(intensityLetter(context.solved.file, false)), upright(' d'), ...variable];
  const textOfBunch = (bunch: Bunch): RichText => {
    const terms = bunch.map(textOf);
    const sum = terms.flatMap((term) => [upright(' + '), ...(term ?? [])]).slice(1);
    const isShort = bunch.length === 1 || widthOf(typeset([sum], TYPE_SIZE, context.font)) <= WIDEST_RESULTANT;
    return isShort && terms.every(Boolean) ? sum : integral;
  };
  for (const bunch of bunches) {
    drawResultantArrow(body, bunch, context.options.values === 'none' ? undefined : textOfBunch(bunch));
    const [x, { side }] = [xScale.x(centroidOf(bunch)), bunch[0]!];
    const tail = { x, y: side * (body.reach(x, 0.1, side) - MARGIN) };
    body.canvas.block(grown(boxOf(body.surface(x, side), tail), MARGIN, 0));
  }
  return bunches.map(centroidPlace);
}

/** Whether the resultants of the loads that a cut passes through stand clear of the point forces and of the other resultants. */
export function areResultantsClear(context: FigureContext, from: End, to: End): boolean {
  const { xScale, solution } = context;
  const cut = to.intensityText ? to : from;
  const parts = loadsAcross(context).flatMap((item) => partsOf(item, { from, to }));
  const fixed = [
    ...pointActions(solution.beam).flatMap(({ at, Fy }) => (isZero(Fy) ? [] : [at])),
    ...parts.filter((part) => !endsAt(part, cut)).map((part) => centroidOf([part])),
  ];
  return parts
    .filter((part) => endsAt(part, cut))
    .map((part) => xScale.x(centroidOf([part])))
    .every((x) => fixed.every((at) => Math.abs(xScale.x(at) - x) >= CLEARANCE));
}

function loadsAcross({ solution }: FigureContext): Indexed<SpreadType>[] {
  return solution.beam.loads.flatMap((load, index) =>
    (load.type === 'distributed' || load.type === 'function') && !load.isAxial ? [{ load, index }] : [],
  );
}

function endsAt({ from, to }: LoadPart, { at }: Place): boolean {
  return from.at.equals(at) || to.at.equals(at);
}

/** The force between the far end of a part and the cut. A load that is no polynomial has none. */
function resultantInX(body: Body, part: LoadPart, coordinate: Coordinate): RichText | undefined {
  const { context } = body;
  const { notation, solution } = context;
  const { load, index, intensity } = part;
  if (load.type === 'function') return undefined;
  const side = body.generalCut === body.to ? 'left' : 'right';
  const far = side === 'left' ? part.from : part.to;
  const length = (): RichText => asFactor(distanceToCut(context, coordinate, far.at, side));
  if (intensity.degree === 0) {
    const size = notation.given(sizeOf(amount(intensity.at(far.at), part.peaks[0]!.size.formula)));
    return size && [...(plainText(size) === '1' ? [] : asFactor(size)), ...length()];
  }

  const sign = rational(part.isUpward === (side === 'left') ? -1 : 1);
  if (!notation.symbolic) {
    const total = Polynomial.of(...load.coefficients)
      .shifted(far.at.sub(load.from))
      .integral()
      .times(sign);
    const isExact = !solution.beam.isRounded && isExactPosition(far.at);
    return polynomialText(
      context,
      total,
      { from: far.at, to: body.generalCut!.at },
      isExact,
      { start: far.at, side },
      length(),
    );
  }
  const start = far.formula(notation.symbolic);
  if (!start) return undefined;
  const { coefficients, from } = sameLoad(notation.symbolic.beam, { load, index });
  const total = new Curve(coefficients).integral();
  const terms = [
    total.at(start.sub(from)).neg(),
    ...coefficients.map((one, power) => one.times(rational(1, power + 1))),
  ];
  return curveText(
    context,
    terms.map((one) => one.times(sign)),
    from,
    FORCE,
    coordinate,
  );
}
