import { Curve } from '../../algebra/arithmetic.js';
import { Formula } from '../../algebra/formula.js';
import { clamp } from '../../geometry/plane.js';
import { digitsLost } from '../../math/polynomial.js';
import type { Rational } from '../../math/rational.js';
import { isZero, ONE, rational, signOf, toNumber } from '../../math/rational.js';
import type { Interval } from '../../model/solution.js';
import { Canvas, PAGE_MARGIN } from '../../placement/canvas.js';
import { spotOnBaseline, widthOf } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { brokenToFit } from '../../typeset/line-breaks.js';
import { decimalSpans, fractionSpans, MINUS } from '../../typeset/numbers.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, inline, italic, plainText, upright } from '../../typeset/rich-text.js';
import type { Typeset } from '../../typeset/types.js';
import { typeset } from '../../typeset/typeset.js';
import type { FigureContext } from '../context.js';
import { SMALL_TYPE, setText } from '../context.js';
import type { UnitPowers } from '../notation.js';
import { amount, LENGTH } from '../notation.js';
import type { Subplot } from '../stack.js';
import type { Quantity } from './quantities.js';

/** With `figure.equations`: one line for each interval, such as "0 < x < 4 m   M = 30x − 5x²". */
export function drawEquations(context: FigureContext, quantity: Quantity): Subplot[] {
  const { options, solution, notation } = context;
  if (!options.equations || options.values === 'none') return [];
  const name = ['x', 'z', 'ξ'].find((one) => !notation.symbolic || !context.solved.file.symbolValues.has(one)) ?? 'x′';

  // Neighbours with the same equation, as on both sides of a named point, share a line.
  const lines: { from: Rational; to: Rational; text: RichText }[] = [];
  solution.intervals.forEach((interval, index) => {
    const text = notation.symbolic ? inSymbols(context, quantity, index, name) : inNumbers(context, quantity, interval);
    const isSame = lines.length > 0 && plainText(lines.at(-1)!.text) === plainText(text);
    lines.push({ from: isSame ? lines.pop()!.from : interval.from, to: interval.to, text });
  });

  const isFromLeft = options.origin === 'left';
  const place = (at: Rational, unit?: UnitPowers): RichText =>
    inline(notation.given(notation.position(amount(at, (symbolic) => symbolic.position(at))), unit)!);
  const entries = (isFromLeft ? lines : lines.toReversed()).map(({ from, to, text }) => {
    const [low, high] = isFromLeft ? [from, to] : [to, from];
    const range = [...place(low), upright(' < '), italic(name), upright(' < '), ...place(high, LENGTH)];
    return { text: [...quantity.symbol, EQUALS, ...text], range };
  });
  return [equationRows(context, entries)];
}

const RANGE_GAP = 18;
const ROW_GAP = 4;
const INDENT = 14;

/** The equations start under one another, and so do their ranges. On a narrow page, a range goes above its equation. */
function equationRows(context: FigureContext, rows: readonly { text: RichText; range: RichText }[]): Subplot {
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
  const left = clamp((context.xScale.left + context.xScale.right - whole) / 2, PAGE_MARGIN, PAGE_MARGIN + room - whole);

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

function inSymbols(
  { notation, options, solution }: FigureContext,
  { field, sign }: Quantity,
  index: number,
  name: string,
): RichText {
  const symbolic = notation.symbolic!;
  const x = Formula.symbol(name);
  const fromLeft = options.origin === 'left' ? x : symbolic.beam.length.sub(x);
  const offset = fromLeft.sub(symbolic.position(solution.intervals[index]!.from));
  return notation.formula(new Curve(symbolic.coefficients(field, index)).at(offset).times(rational(sign)));
}

/** In ascending powers of x. The terms get as many more digits as they lose by cancelling. */
function inNumbers(
  { options, solution }: FigureContext,
  { field, sign }: Quantity,
  { from, to, [field]: piece }: Interval,
): RichText {
  const { length } = solution.beam;
  const isFromLeft = options.origin === 'left';
  const inX = isFromLeft ? piece.shifted(from.neg()) : piece.shifted(length.sub(from)).stretched(ONE.neg());
  const [low, high] = (isFromLeft ? [from, to] : [length.sub(to), length.sub(from)]).map(toNumber) as [number, number];
  const style = { ...options, digits: Math.min(15, options.digits + digitsLost(inX.toNumbers(), low, high)) };
  const isExact = options.values === 'fraction' && solution.isExact[field === 'N' ? 'axial' : 'bending'];

  const terms = inX
    .coefficients()
    .flatMap((coefficient, power) => (isZero(coefficient) ? [] : [{ value: coefficient.mul(sign), power }]));
  if (terms.length === 0) return [upright('0')];
  return terms.flatMap(({ value, power }, index): RichText => {
    const isNegative = signOf(value) < 0;
    const size = isExact ? fractionSpans(value.abs(), style) : decimalSpans(toNumber(value.abs()), style);
    return [
      upright(index > 0 ? ` ${isNegative ? MINUS : '+'} ` : isNegative ? MINUS : ''),
      ...(power > 0 && plainText(size) === '1' ? [] : size),
      ...(power > 0 ? [italic('x')] : []),
      ...(power > 1 ? [{ text: `${power}`, script: 'sup' } as const] : []),
    ];
  });
}
