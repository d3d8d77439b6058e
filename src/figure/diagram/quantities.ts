import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { isPerEI } from '../../model/beam.js';
import type { Field } from '../../model/solution.js';
import { stiffnessOf } from '../../model/structure.js';
import { FORCE, INTENSITY, MOMENT } from '../../model/units.js';
import type { Canvas } from '../../placement/canvas.js';
import { fromMarkup } from '../../typeset/markup.js';
import type { RichText } from '../../typeset/rich-text.js';
import { italic, type Span } from '../../typeset/rich-text.js';
import type { MemberContext, PageContext } from '../context.js';
import type { Amount } from '../notation.js';
import { sizeOf, times } from '../notation.js';
import type { ShownUnit } from '../units.js';

/** A field as the figure shows it. This is the one place where the sign convention is applied. */
export interface Quantity {
  readonly field: Field;
  readonly symbol: readonly Span[];
  readonly unit: ShownUnit;
  /** Multiplies the solver's value. */
  readonly sign: 1 | -1;
  /** The side of the axis for values that are positive after `sign` is applied. */
  readonly positiveSide: Vertical;
  /** Whether the places where it changes sign are marked. */
  readonly marksZeros?: boolean;
  /** The regions whose areas `figure.areas` writes. The shear diagram finds its own. */
  readonly regions?: () => readonly Region[];
  /** Draws more on the diagram, before its values look for their places. */
  readonly overlay?: (canvas: Canvas) => void;
}

export function quantityOf(
  { options, convention, notation, solved }: Pick<PageContext, 'options' | 'convention' | 'notation' | 'solved'>,
  field: Field,
): Quantity {
  const { units } = notation;
  const drawn = (
    symbol: Quantity['symbol'],
    unit: Quantity['unit'],
    sign: 1 | -1 = 1,
    positiveSide = ABOVE,
  ): Quantity => ({ field, symbol, unit, sign, positiveSide, marksZeros: field === 'V' || field === 'M' });
  // Without a stiffness, the diagram shows EI times the slope or deflection. A formula already contains EI.
  const lacksEI = isPerEI(stiffnessOf(solved)) && !notation.symbolic;
  const shape = (letter: string): Span[] => [italic(lacksEI ? `EI\u2009${letter}` : letter)];
  switch (field) {
    case 'load':
      return drawn([italic('w')], units.usual(INTENSITY));
    case 'N':
      return drawn(fromMarkup(options.symbols.axial), units.usual(FORCE));
    case 'V':
      return drawn(fromMarkup(options.symbols.shear), units.usual(FORCE), convention.shearSign);
    case 'M':
      return drawn(
        fromMarkup(options.symbols.moment),
        units.usual(notation.ofResult(MOMENT)),
        1,
        convention.saggingSide === 'above' ? ABOVE : BELOW,
      );
    case 'slope':
      return drawn(shape('θ'), lacksEI ? units.usual([1, 2]) : units.slope());
    case 'deflection':
      return drawn(shape('y'), lacksEI ? units.usual([1, 3]) : units.deflection());
  }
}

/** A value of the solver as a diagram writes it: in the convention's sign, and in the unit of the title. */
export function ordinateText(
  { notation, options }: Pick<MemberContext, 'notation' | 'options'>,
  { sign, unit }: Quantity,
  value: Amount,
): RichText | undefined {
  return notation.result(options.show.valueSigns ? times(sign, value) : sizeOf(value), {
    ...unit,
    spans: [],
  });
}

/** A region of a diagram, from one characteristic point or zero to the next. */
export interface Region {
  readonly left: number;
  readonly right: number;
  readonly value: RichText | undefined;
}
