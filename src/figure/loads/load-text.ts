import { Formula } from '../../algebra/formula.js';
import { ONE, type Rational, rational, signOf, ZERO } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import type { UnitPowers } from '../../model/units.js';
import { fromMarkup } from '../../typeset/markup.js';
import { EQUALS, type RichText } from '../../typeset/rich-text.js';
import type { FigureContext } from '../context.js';
import { type Amount, amount, sizeOf } from '../notation.js';

/** A number that is written beside a load. */
export interface LoadSize {
  /** Works it out from a beam, so that it can be compared for different values of the unknown of `find`. */
  measure(beam: Beam): Rational;
  readonly formula: Amount['formula'];
  readonly unit: UnitPowers;
}

/** The author's label, or else the load's size. An empty label hides the number. */
export function loadText(context: FigureContext, label: string | undefined, size: LoadSize): RichText | undefined {
  if (label !== undefined) {
    const spans = fromMarkup(label);
    return spans.length > 0 ? spans : undefined;
  }
  const value = size.measure(context.solution.beam);
  const text = context.notation.asWritten(sizeOf(amount(value, size.formula)), size.unit);
  const name = inTermsOfUnknown(context, size, signOf(value) || 1);
  if (!name) return text;
  return text && !context.options.blank ? [...name, EQUALS, ...text] : name;
}

/** A size that depends on the unknown of `find`, written with that unknown: `P`, `2P` or `P + 5`. */
export function inTermsOfUnknown(
  { solved, notation }: FigureContext,
  size: LoadSize,
  sign: number,
): RichText | undefined {
  const { condition } = solved;
  if (!condition) return undefined;
  const [rest, withOne] = [ZERO, ONE].map((value) => size.measure(condition.assume(value).file.beam)) as [
    Rational,
    Rational,
  ];
  if (rest.equals(withOne)) return undefined;
  const inNumbers = Formula.symbol(condition.symbol).times(withOne.sub(rest)).add(Formula.of(rest));
  const asWritten = notation.symbolic && size.formula({ ...notation.symbolic, beam: solved.file.symbolicBeam() });
  return notation.formula((asWritten ?? inNumbers).times(rational(sign)), undefined, size.unit);
}
