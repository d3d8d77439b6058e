import { Formula } from '../../algebra/formula.js';
import { ONE, type Rational, rational, signOf, ZERO } from '../../math/rational.js';
import type { Beam } from '../../model/beam.js';
import { isBeam, loadsOf } from '../../model/structure.js';
import type { Algebra, SymbolicSolution } from '../../model/symbolic-solution.js';
import type { UnitPowers } from '../../model/units.js';
import { fromMarkup } from '../../typeset/markup.js';
import { EQUALS, type RichText } from '../../typeset/rich-text.js';
import type { PageContext } from '../context.js';
import { type Amount, amount, sizeOf } from '../notation.js';

/** A number that is written beside a load. */
export interface LoadSize<F = SymbolicSolution> {
  /** Works it out from the loads, so that it can be compared for different values of the unknown of `find`. */
  measure(structure: Pick<Beam, 'loads'>): Rational;
  readonly formula: Amount<F>['formula'];
  readonly unit: UnitPowers;
}

/** The author's label, or else the load's size. An empty label hides the number. */
export function loadText<F extends Algebra>(
  context: PageContext<F>,
  label: string | undefined,
  size: LoadSize<F>,
): RichText | undefined {
  if (label !== undefined) {
    const spans = fromMarkup(label);
    return spans.length > 0 ? spans : undefined;
  }
  const value = size.measure({ loads: loadsOf(context.solved) });
  const text = context.notation.asWritten(sizeOf(amount(value, size.formula)), size.unit);
  const name = inTermsOfUnknown(context, size, signOf(value) || 1);
  if (!name) return text;
  return text && !context.options.blank ? [...name, EQUALS, ...text] : name;
}

/** A size that depends on the unknown of `find`, written with that unknown: `P`, `2P` or `P + 5`. */
export function inTermsOfUnknown<F extends Algebra>(
  { solved, notation }: PageContext<F>,
  size: LoadSize<F>,
  sign: number,
): RichText | undefined {
  if (!isBeam(solved) || !solved.condition) return undefined;
  const { condition, file } = solved;
  const [rest, withOne] = [ZERO, ONE].map((value) => size.measure(condition.assume(value).file.beam)) as [
    Rational,
    Rational,
  ];
  if (rest.equals(withOne)) return undefined;
  const inNumbers = Formula.symbol(condition.symbol).times(withOne.sub(rest)).add(Formula.of(rest));
  const beam = notation.symbolic && file.symbolicBeam();
  const asWritten = beam && size.formula({ ...notation.symbolic!, beam, loads: beam.loads });
  return notation.formula((asWritten ?? inNumbers).times(rational(sign)), undefined, size.unit);
}
