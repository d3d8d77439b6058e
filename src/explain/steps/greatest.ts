import type { Formula } from '../../math/formula.js';
import { type Rational, toNumber } from '../../math/rational.js';
import type { Side } from '../../model/beam.js';
import { type Block, listed, paragraph, plural, type Text, text } from '../document.js';
import { equation } from '../expression.js';
import { signedFormula, subtractFormulas, termsOf, ZERO_FORMULA } from '../formulas.js';
import { type InternalForce, type Portion, UNIT_OF, type Working } from '../working.js';

const GREATEST: Readonly<Record<InternalForce, readonly [positive: string, negative: string]>> = {
  M: ['Sagging moment', 'Hogging moment'],
  V: ['Positive shear force', 'Negative shear force'],
  N: ['Tension', 'Compression'],
};

/** Two peaks at irrational places are equal if they differ by less than this, relatively. */
const SAME = 1e-12;

/** Beyond this many places, the rest are counted. */
const MOST_PLACES = 4;

/** The greatest value of each sign of each internal force, with every place that has it. */
export function greatestBlocks(working: Working): Block[] {
  const wanted = working.fields.toReversed().flatMap((field) =>
    ([1, -1] as const).flatMap((sign) => {
      const which: 'max' | 'min' = sign * working.signOf(field) > 0 ? 'max' : 'min';
      const { value } = working.solution.keyPoints(field)[which];
      if (value.approx * sign * working.signOf(field) <= 0) return [];
      return [{ field, name: GREATEST[field][sign > 0 ? 0 : 1], extreme: working.results.extreme(field, which) }];
    }),
  );
  const rows = wanted.flatMap(({ field, name, extreme }): Text[][] => {
    if (!extreme) return [];
    const value = signedFormula(working.signOf(field), extreme.value);
    return [[[name], [working.write.measure(value, UNIT_OF[field])], placesOf(working, field, value)]];
  });
  const open = wanted.filter(({ extreme }) => !extreme).map(({ name }) => name.toLowerCase());
  const table: Block = { kind: 'table', header: [['Greatest'], ['Value'], ['Where']], rows, align: 'lrl' };
  const note = paragraph(
    text`The ratio of the loads decides where the greatest ${listed(open)} ${plural(open.length, 'is', 'are')}.`,
  );
  return [...(rows.length > 0 ? [table] : []), ...(open.length > 0 ? [note] : [])];
}

function placesOf(working: Working, field: InternalForce, value: Formula): Text {
  const { intervals, points } = working.solution;
  const isValue = (other: Formula): boolean =>
    termsOf(subtractFormulas(other, value)).every(
      (term) => Math.abs(working.sample(term)) <= SAME * Math.abs(working.sample(value)),
    );

  const portions: Portion[] = [];
  intervals.forEach(({ from, to }, index) => {
    const [constant = ZERO_FORMULA, ...rest] = working.fieldInX(field, index);
    if (rest.length > 0 || !isValue(constant)) return;
    portions.push(portions.at(-1)?.to.equals(from) ? { from: portions.pop()!.from, to } : { from, to });
  });
  const atPoint = (at: Rational): Text[] => {
    if (portions.some(({ from, to }) => at.gte(from) && at.lte(to))) return [];
    const sides = (['left', 'right'] as Side[]).filter((side) => isValue(working.valueAt(field, at, side)));
    return sides.length === 0 ? [] : [text`${sides.length === 1 ? `just ${sides[0]} of` : 'at'} ${working.point(at)}`];
  };
  const peaks = working.solution.keyPoints(field).turningPoints.flatMap((point) => {
    const peak = working.results.turningPoint(field, point);
    if (!peak || !isValue(signedFormula(working.signOf(field), peak.value))) return [];
    const x = equation(working.x, working.write.measure(working.fromOrigin(peak.at), 'length'));
    return [{ at: point.at.approx, words: text`at ${x}` }];
  });
  const all = [
    ...portions.map((portion) => ({ at: toNumber(portion.from), words: text`along ${working.nameOf(portion)}` })),
    ...points.flatMap(({ at }) => atPoint(at).map((words) => ({ at: toNumber(at), words }))),
    ...peaks,
  ];
  const places = working.inOrder(all.sort((a, b) => a.at - b.at)).map(({ words }) => words);
  const others = places.length - MOST_PLACES + 1;
  return listed(others > 1 ? [...places.slice(0, MOST_PLACES - 1), `${others} more places`] : places);
}
