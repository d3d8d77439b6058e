import { CONVENTIONS } from '../../model/conventions.js';
import type { Field } from '../../model/solution.js';
import { ABOVE, BELOW, type Vertical } from '../geometry.js';
import { FORCE, INTENSITY, LENGTH, MOMENT } from '../notation.js';
import type { Sheet } from '../sheet.js';
import { fromMarkup } from '../text/markup.js';
import { italic, type Span, upright } from '../text/rich-text.js';

/** A field as the figure shows it. This is the one place where the sign convention is applied. */
export interface Quantity {
  readonly field: Field;
  readonly symbol: readonly Span[];
  readonly unit: readonly Span[];
  /** Multiplies the solver's value. */
  readonly sign: 1 | -1;
  /** Where values that are positive after that are drawn. */
  readonly positiveSide: Vertical;
}

export function quantityOf(
  { options, notation, solution }: Pick<Sheet, 'options' | 'notation' | 'solution'>,
  field: Field,
): Quantity {
  const { shearSign, saggingSide } = CONVENTIONS[options.convention];
  const plain = { field, sign: 1, positiveSide: ABOVE } as const;
  // Without a stiffness, what can be drawn is EI times the slope or deflection. A formula carries its own EI.
  const lacksEI = solution.beam.stiffness.length === 0 && !notation.symbolic;
  const shape = (letter: string): Span[] => [italic(lacksEI ? `EI\u2009${letter}` : letter)];
  switch (field) {
    case 'load':
      return { ...plain, symbol: [italic('w')], unit: notation.unit(INTENSITY) };
    case 'N':
      return { ...plain, symbol: fromMarkup(options.symbols.axial), unit: notation.unit(FORCE) };
    case 'V':
      return { ...plain, symbol: fromMarkup(options.symbols.shear), unit: notation.unit(FORCE), sign: shearSign };
    case 'M': {
      const positiveSide = saggingSide === 'above' ? ABOVE : BELOW;
      return { ...plain, symbol: fromMarkup(options.symbols.moment), unit: notation.unit(MOMENT), positiveSide };
    }
    case 'slope':
      return { ...plain, symbol: shape('θ'), unit: lacksEI ? notation.unit([1, 2]) : [upright('rad')] };
    case 'deflection':
      return { ...plain, symbol: shape('y'), unit: notation.unit(lacksEI ? [1, 3] : LENGTH) };
  }
}
