import { Polynomial } from '../../math/polynomial.js';
import { rational, ZERO } from '../../math/rational.js';
import type { FunctionLoad } from '../../model/beam.js';
import { equationIn, intensityLetter } from '../../model/loads/function.js';
import { isBeam } from '../../model/structure.js';
import type { Algebra } from '../../model/symbolic-solution.js';
import { INTENSITY } from '../../model/units.js';
import { PAGE_MARGIN } from '../../placement/canvas.js';
import { widthOf } from '../../placement/spots.js';
import { formulaSpans } from '../../typeset/formulas.js';
import { bracketed, EQUALS, italic, type RichText, upright } from '../../typeset/rich-text.js';
import { typeset } from '../../typeset/typeset.js';
import type { MemberContext } from '../context.js';
import { TYPE_SIZE } from '../context.js';
import { curveText, polynomialText, variableName } from '../polynomial-text.js';
import { UNITLESS } from '../units.js';
import type { LoadPart } from './distributed-parts.js';
import { type Indexed, sameLoad } from './indexed.js';

/**
 * `w(x) = 12x − 2x² kN/m`. It is positive in the sense of its arrows, or down or to the right if they go both ways.
 * There is none if it would be wider than the page. `given` has the load in symbols, which for a member is its frame.
 */
export function loadEquation(
  context: MemberContext,
  part: LoadPart,
  given: Algebra | undefined = context.notation.symbolic,
): RichText | undefined {
  if (context.options.values === 'none') return undefined;
  const { load } = part;
  const sign = part.isUpward && !part.changesSign ? -1 : 1;
  const text =
    load.type === 'function' ? asWritten(context, load, sign) : polynomial(context, { ...part, load }, sign, given);
  const x = load.type === 'function' ? 'x' : variableName(context);
  const equation = text && [
    italic(intensityLetter(context.solved.file, load.isAxial)),
    upright('('),
    italic(x),
    upright(')'),
    EQUALS,
    ...text,
  ];
  const isOnPage = equation && widthOf(typeset([equation], TYPE_SIZE, context.font)) <= context.width - 2 * PAGE_MARGIN;
  return isOnPage ? equation : undefined;
}

function polynomial(
  context: MemberContext,
  item: LoadPart & Indexed<'distributed'>,
  sign: number,
  given: Algebra | undefined,
): RichText | undefined {
  const { notation, solved, options, solution } = context;
  if (given) {
    const { coefficients, from } = sameLoad(given, item);
    return curveText(
      context,
      coefficients.map((one) => one.times(rational(sign))),
      from,
      INTENSITY,
    );
  }
  const { load } = item;
  // An exercise must not give its unknown away.
  const condition = options.blank && isBeam(solved) ? solved.condition : undefined;
  const assumed = condition ? sameLoad(condition.assume(ZERO).file.beam, item) : load;
  if (assumed.coefficients.some((one, power) => !one.equals(load.coefficients[power]!))) return undefined;
  const { spans, factor } = notation.units.given(item.intensity.at(load.to), INTENSITY);
  const text = polynomialText(
    context,
    Polynomial.of(...load.coefficients).times(factor.mul(sign)),
    load,
    !solution.beam.isRounded,
  );
  return [
    ...bracketed(
      text,
      text.some((part) => 'text' in part && /^ [+−] $/.test(part.text)),
    ),
    upright(' '),
    ...spans,
  ];
}

function asWritten({ notation, options, solution }: MemberContext, load: FunctionLoad, sign: number): RichText {
  const { spans, factor } = notation.symbolic ? UNITLESS : notation.units.given(load.factors[0]!, INTENSITY);
  const terms = equationIn(load, solution.beam, options.origin, notation.symbolic, factor.mul(sign));
  const text = formulaSpans(notation.symbolic?.writer.withUnits(terms, INTENSITY) ?? terms, {
    ...options,
    digits: Math.max(options.digits, 6),
  });
  return notation.symbolic ? text : [...bracketed(text, terms.length > 1), upright(' '), ...spans];
}
