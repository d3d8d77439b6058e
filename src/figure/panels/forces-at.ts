import type { Side } from '../../model/beam.js';
import { FORCE, LENGTH, MOMENT } from '../../model/units.js';
import { realAt, valueAt } from '../../model/value-at.js';
import type { RichText } from '../../typeset/rich-text.js';
import { EQUALS, italic, upright } from '../../typeset/rich-text.js';
import type { Place } from '../body/places.js';
import type { FigureContext } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { isFixedShare } from '../loads/distributed-formulas.js';
import { amount, times } from '../notation.js';
import { say } from '../words.js';

export const FIELDS = ['N', 'V', 'M'] as const;

/** "At x = 2 m: N = 0, V = 5 kN, M = 10 kN·m", as phrases for a caption. */
export function forcesAt(context: FigureContext, { at, formula }: Place, side: Side): RichText[] {
  const { notation, solution, options } = context;
  const place = notation.given(notation.position(amount(at, formula)), LENGTH);
  if (!place) return [];
  const jumps = FIELDS.some(
    (field) => !valueAt(solution, field, at, 'left').equals(valueAt(solution, field, at, 'right')),
  );
  const word = !jumps ? 'atSection' : side === 'left' ? 'justLeft' : 'justRight';
  const where = say(context, word, { position: [italic('x'), EQUALS, ...place] });
  // Inside a load that is no polynomial, a section that may move has no formulas worth printing.
  const lacksFormulas = solution.beam.loads.some(
    (load, index) =>
      notation.symbolic &&
      load.type === 'function' &&
      load.from.lt(at) &&
      load.to.gt(at) &&
      !isFixedShare({ load, index }, { at, formula }, notation.symbolic),
  );
  if (options.blank || lacksFormulas) return [where];

  const values = FIELDS.map((field, index): RichText => {
    const { symbol, sign } = quantityOf(context, field);
    const signed = times(sign, {
      value: realAt(solution, field, at, side),
      formula: (symbolic) => symbolic.valueAt(field, at, side, formula(symbolic)),
    });
    return [
      ...symbol,
      EQUALS,
      ...notation.result(signed, field === 'M' ? MOMENT : FORCE)!,
      upright(index < 2 ? ',' : ''),
    ];
  });
  return [[...where, upright(':')], ...values];
}
