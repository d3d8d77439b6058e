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
import type { FigureContext } from '../context.js';
import { TYPE_SIZE } from '../context.js';
import type { LoadPart } from '../loads/distributed-parts.js';
import { sameLoad } from '../loads/indexed.js';
import { sizeOf } from '../notation.js';
import { coordinateAt, coordinateName, curveText, polynomialText } from '../polynomial-text.js';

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

/** In brackets, if it is a sum. */
export function asFactor(text: RichText): RichText {
  return bracketed(text, / [+−] /.test(plainText(text)));
}
