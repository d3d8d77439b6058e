import { clamp } from '../../geometry/plane.js';
import type { Rational } from '../../math/rational.js';
import { rational } from '../../math/rational.js';
import type { Coordinate } from '../../model/coordinates.js';
import { coordinatesOf } from '../../model/coordinates.js';
import { intensityLetter, isCurved } from '../../model/loads/function.js';
import type { UnitPowers } from '../../model/units.js';
import { LENGTH } from '../../model/units.js';
import type { Reach } from '../../model/value-at.js';
import { isRational, reachesOf } from '../../model/value-at.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { brokenToFit } from '../../typeset/line-breaks.js';
import { MINUS } from '../../typeset/numbers.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, inline, italic, plainText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { typeset } from '../../typeset/typeset.js';
import type { MemberContext, PageContext } from '../context.js';
import { middleOf, SMALL_TYPE, setText } from '../context.js';
import { coordinateAt, coordinateName, curveText, polynomialText } from '../polynomial-text.js';
import type { Subplot } from '../stack.js';
import { say } from '../words.js';
import type { Quantity } from './quantities.js';
import { quantityOf } from './quantities.js';
import { equationInSurds } from './surd-equation.js';

/** With `figure.equations`: one line for each interval, such as "0 < x < 4 m   M = 30x − 5x²". */
export function drawEquations(context: MemberContext, quantity: Quantity): Subplot[] {
  const rows = equationsOf(context, quantity);
  return rows.length > 0 ? [equationRows(context, rows)] : [];
}

export function equationsOf(context: MemberContext, quantity: Quantity): { text: RichText; range: RichText }[] {
  const { options, solution } = context;
  if (!options.equations || options.values === 'none') return [];
  const coordinates = coordinatesOf(options, solution);

  // Neighbours with the same equation in the same x, as on both sides of a named point, share a line.
  const lines: { from: Rational; to: Rational; text: RichText; coordinate: Coordinate }[] = [];
  reachesOf(solution).forEach((reach, index) => {
    const coordinate = coordinates[index]!;
    const text = equationText(context, quantity, reach, coordinate);
    const isSame = !coordinate.number && lines.length > 0 && plainText(lines.at(-1)!.text) === plainText(text);
    lines.push({ from: isSame ? lines.pop()!.from : reach.from, to: reach.to, text, coordinate });
  });

  return (options.origin === 'left' ? lines : lines.toReversed()).map((one) => ({
    text: [...quantity.symbol, EQUALS, ...one.text],
    range: rangeText(context, one, one.coordinate),
  }));
}

/** 0 < x < 4 m */
export function rangeText(
  context: MemberContext,
  { from, to }: Pick<Reach, 'from' | 'to'>,
  coordinate: Coordinate,
): RichText {
  const place = (at: Rational, unit?: UnitPowers): RichText =>
    inline(context.notation.given(coordinateAt(coordinate, at), unit)!);
  const [low, high] = coordinate.side === 'left' ? [from, to] : [to, from];
  return [
    // One unit serves two numbers, but not a number and a formula.
    ...place(low, context.notation.hasSymbols(coordinateAt(coordinate, high)) ? LENGTH : undefined),
    upright(' < '),
    ...coordinateName(context, coordinate),
    upright(' < '),
    ...place(high, LENGTH),
  ];
}

/** The right-hand side of a field's equation between two characteristic points, without its unit. */
export function equationText(
  context: MemberContext,
  quantity: Quantity,
  reach: Reach,
  coordinate: Coordinate,
): RichText {
  const {
    solution,
    notation: { symbolic },
  } = context;
  const { field, sign, unit } = quantity;
  if (isCurved(solution.beam, field, reach)) return asIntegral(context, quantity, coordinate);
  if (symbolic) {
    const coefficients = symbolic.coefficients(field, reach.first).map((one) => one.times(rational(sign)));
    return curveText(context, coefficients, symbolic.position(reach.from), unit.powers, coordinate);
  }
  const piece = solution.intervals[reach.first]![field].times(unit.factor.mul(sign));
  return (
    equationInSurds(context, quantity, reach, coordinate) ??
    polynomialText(context, piece, reach, isRational(solution, field), coordinate)
  );
}

const RANGE_GAP = 18;
const ROW_GAP = 4;
const INDENT = 14;

/** The equations start under one another, and so do their ranges. On a narrow page, a range goes above its equation. */
export function equationRows(context: PageContext, rows: readonly { text: RichText; range: RichText }[]): Subplot {
  const set = (text: RichText): Typeset => setText(context, [text], SMALL_TYPE);
  const width = (text: RichText): number => widthOf(typeset([text], SMALL_TYPE, context.font));
  const room = context.width - 2 * PAGE_MARGIN;
  const rangeWidth = Math.max(...rows.map(({ range }) => width(range))) + RANGE_GAP;
  const isBeside = rangeWidth + Math.max(...rows.map(({ text }) => width(text))) <= room;
  const start = isBeside ? rangeWidth : INDENT;
  const lines = rows.map(({ text }) =>
    brokenToFit(text, (line) => width(line) <= room - (isBeside ? 0 : 2 * INDENT)).map(set),
  );
  const whole = Math.min(
    room,
    start + Math.max(...lines.flatMap((own) => own.map((line, index) => widthOf(line) + (index > 0 ? INDENT : 0)))),
  );
  const left = clamp(middleOf(context) - whole / 2, PAGE_MARGIN, PAGE_MARGIN + room - whole);

  const canvas = new Canvas(context.width);
  const put = (content: Typeset, x: number, y: number): void =>
    write(canvas, spotOnBaseline(content, { x: left + x, y }, 0, 0), context.theme.ink);
  const nextBaseline = ({ box }: Typeset): number =>
    Math.max(0, canvas.obstacles.extent.bottom + ROW_GAP) - Math.min(box.top, -7);
  rows.forEach(({ range }, row) => {
    if (!isBeside) put(set(range), 0, nextBaseline(set(range)));
    lines[row]!.forEach((line, index) => {
      const y = nextBaseline(line);
      if (isBeside) put(set(range), 0, y);
      put(line, start + (index > 0 ? INDENT : 0), y);
    });
  });
  return { canvas };
}

/** Under a load that is no polynomial, a field is given by the one that it is integrated from. */
function asIntegral(context: MemberContext, { field, sign }: Quantity, coordinate: Coordinate): RichText {
  const name = coordinateName(context, coordinate);
  const shear = quantityOf(context, 'V');
  const [integrand, own] = (
    {
      load: [[italic(intensityLetter(context.solved.file, false)), upright('('), ...name, upright(')')], 0],
      N: [[italic(intensityLetter(context.solved.file, true))], -1],
      V: [[italic(intensityLetter(context.solved.file, false))], -sign],
      M: [shear.symbol, shear.sign],
      slope: [[...quantityOf(context, 'M').symbol, upright('/'), italic('EI')], 1],
      deflection: [[italic('θ')], 1],
    } as const
  )[field];
  if (own === 0) return integrand;
  const isNegative = own * (coordinate.side === 'left' ? 1 : -1) < 0;
  return [
    upright(isNegative ? `${MINUS}∫ ` : '∫ '),
    ...integrand,
    upright(' d'),
    ...name,
    upright(' + '),
    ...say(context, 'constant'),
  ];
}
