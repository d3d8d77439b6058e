import { along } from '../../geometry/plane.js';
import { Polynomial } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import { rational } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import type { Coordinate } from '../../model/coordinates.js';
import { intensityLetter } from '../../model/loads/function.js';
import { INTENSITY } from '../../model/units.js';
import type { Reach } from '../../model/value-at.js';
import { widthOf } from '../../placement/spots.js';
import { MINUS } from '../../typeset/numbers.js';
import type { RichText } from '../../typeset/rich-text.js';
import { bracketed, EQUALS, inline, italic, plainText, upright } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import type { Body } from '../body/body.js';
import { forceLabel } from '../body/force-labels.js';
import type { FigureContext } from '../context.js';
import { settingsOf, TYPE_SIZE } from '../context.js';
import type { LoadPart } from '../loads/distributed-parts.js';
import { partsOn } from '../loads/distributed-shapes.js';
import { sameLoad } from '../loads/indexed.js';
import { amount, sizeOf } from '../notation.js';
import { coordinateAt, coordinateName, curveText, polynomialText } from '../polynomial-text.js';
import { arrow } from '../symbols/arrows.js';

// What a general cut writes on the loads that it passes through. All of it depends on x.

/** In points. A longer intensity is written as w(x). */
const WIDEST_INTENSITY = 70;

/** The distance from a characteristic point to the cut, such as x − 2. `side` is where that point lies. */
export function distanceToCut(context: FigureContext, coordinate: Coordinate, at: Rational, side: Side): RichText {
  const name = coordinateName(context, coordinate);
  const value = coordinateAt(coordinate, at);
  if (context.notation.isZero(value)) return name;
  if (context.options.values === 'none') return [];
  const size = inline(context.notation.given(sizeOf(value))!);
  if (side !== coordinate.side) return [...size, upright(` ${MINUS} `), ...name];
  return value.value.approx < 0
    ? [...name, upright(' + '), ...size]
    : [...name, upright(` ${MINUS} `), ...asFactor(size)];
}

/** The intensity of a varying load at the cut, in the sense of its arrows there. */
export function intensityAtCut(
  context: FigureContext,
  part: LoadPart,
  reach: Reach,
  coordinate: Coordinate,
): RichText | undefined {
  const { options, notation, solution, solved, font } = context;
  if (options.values === 'none') return undefined;
  const letter = italic(intensityLetter(solved.file, false));
  const { load, index } = part;
  // The w(x) of the whole beam is another function than that of x₂.
  const name = coordinate.number ? [letter] : [letter, ...bracketed(coordinateName(context, coordinate))];
  if (load.type === 'function' || options.blank) return name;

  const sign = rational(part.isUpward ? -1 : 1);
  const inSymbols = notation.symbolic && sameLoad(notation.symbolic.beam, { load, index });
  const text = inSymbols
    ? curveText(
        context,
        inSymbols.coefficients.map((one) => one.times(sign)),
        inSymbols.from,
        INTENSITY,
        coordinate,
      )
    : polynomialText(
        context,
        Polynomial.of(...load.coefficients)
          .shifted(reach.from.sub(load.from))
          .times(sign),
        reach,
        !solution.beam.isRounded,
        coordinate,
      );
  return widthOf(typeset([text], TYPE_SIZE, font)) <= WIDEST_INTENSITY ? [letter, EQUALS, ...text] : name;
}

/** The part of each uniform load that acts on the body, as one dashed force such as 10(x − 2). */
export function drawCutResultants(body: Body, coordinate: Coordinate): void {
  const { context, generalCut: cut } = body;
  const side = cut === body.to ? 'left' : 'right';
  const loads = context.solution.beam.loads.flatMap((load, index) =>
    load.type === 'distributed' && !load.isAxial && load.from.lt(cut!.at) && load.to.gt(cut!.at)
      ? [{ load, index }]
      : [],
  );
  // The resultants of several loads would stand in one another's way.
  const [part, another] = partsOn(body, loads);
  if (!part || another || part.intensity.degree > 0) return;
  const intensity = context.notation.given(sizeOf(amount(part.intensity.at(cut!.at), part.peaks[0]!.size.formula)));
  const x = (body.xScale.x(part.from.at) + body.xScale.x(part.to.at)) / 2;
  // On a point force, or right beside one, it would read as a part of that force.
  if (!intensity || body.verticalForces.some((force) => Math.abs(force - x) < 8)) return;

  const length = distanceToCut(context, coordinate, side === 'left' ? part.load.from : part.load.to, side);
  const text = [...(plainText(intensity) === '1' ? [] : asFactor(intensity)), ...asFactor(length)];

  const color = context.theme.load;
  const foot = body.surface(x, part.side);
  const shaft = {
    foot,
    direction: { x: 0, y: part.side },
    pushes: false,
    length: body.reach(x, 2, part.side) + 19 - Math.abs(foot.y),
  };
  body.canvas.draw(
    'resultant',
    ...arrow(along(foot, shaft.direction, shaft.length), foot, { color, weight: 'medium', dash: [3, 2] }),
  );
  body.forceLabels.push((mayTurn) => forceLabel(shaft, settingsOf(context, text), color, mayTurn));
}

/** In brackets, if it is a sum. */
export function asFactor(text: RichText): RichText {
  return bracketed(text, / [+−] /.test(plainText(text)));
}
