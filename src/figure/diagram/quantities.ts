import { ABOVE, BELOW, type Vertical } from '../../geometry/plane.js';
import { CONVENTIONS } from '../../model/conventions.js';
import type { Field } from '../../model/solution.js';
import { fromMarkup } from '../../typeset/markup.js';
import { italic, type Span, upright } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { FORCE, INTENSITY, LENGTH, MOMENT } from '../notation.js';

/** A field as the figure shows it. This is the one place where the sign convention is applied. */
export interface Quantity {
  readonly field: Field;
  readonly symbol: readonly Span[];
  readonly unit: readonly Span[];
  /** Multiplies the solver's value. */
  readonly sign: 1 | -1;
  /** The side of the axis for values that are positive after `sign` is applied. */
  readonly positiveSide: Vertical;
}

export function quantityOf(
  { options, notation, solution }: Pick<FigureContext, 'options' | 'notation' | 'solution'>,
  field: Field,
): Quantity {
  const { shearSign, saggingSide } = CONVENTIONS[options.convention];
  const drawn = (
    symbol: Quantity['symbol'],
    unit: Quantity['unit'],
    sign: 1 | -1 = 1,
    positiveSide = ABOVE,
  ): Quantity => ({ field, symbol, unit, sign, positiveSide });
  // Without a stiffness, the diagram shows EI times the slope or deflection. A formula already contains EI.
  const lacksEI = solution.beam.stiffness.length === 0 && !notation.symbolic;
  const shape = (letter: string): Span[] => [italic(lacksEI ? `EI\u2009${letter}` : letter)];
  switch (field) {
    case 'load':
      return drawn([italic('w')], notation.unit(INTENSITY));
    case 'N':
      return drawn(fromMarkup(options.symbols.axial), notation.unit(FORCE));
    case 'V':
      return drawn(fromMarkup(options.symbols.shear), notation.unit(FORCE), shearSign);
    case 'M':
      return drawn(
        fromMarkup(options.symbols.moment),
        notation.unit(notation.ofResult(MOMENT)),
        1,
        saggingSide === 'above' ? ABOVE : BELOW,
      );
    case 'slope':
      return drawn(shape('θ'), lacksEI ? notation.unit([1, 2]) : [upright('rad')]);
    case 'deflection':
      return drawn(shape('y'), notation.unit(lacksEI ? [1, 3] : LENGTH));
  }
}
