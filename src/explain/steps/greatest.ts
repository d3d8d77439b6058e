import { Formula } from '../../algebra/formula.js';
import { type Rational, toNumber } from '../../math/rational.js';
import { messages } from '../../messages/index.js';
import type { Text } from '../../messages/text.js';
import type { Side } from '../../model/beam.js';
import type { BeamWorking, Portion } from '../beam-working.js';
import { type Block, paragraph } from '../document.js';
import { type Expression, equation } from '../expression.js';
import { signedFormula } from '../formulas.js';
import { type InternalForce, UNIT_OF } from '../working.js';

const GREATEST = {
  M: ['sagging', 'hogging'],
  V: ['positiveShear', 'negativeShear'],
  N: ['tension', 'compression'],
} as const;

/** At a point or just to one side of it, or all along a portion. */
interface Location {
  readonly kind: 'at' | Side | 'along';
  readonly name: Expression;
  /** For sorting. */
  readonly at: number;
}

/** Two peaks at irrational places are equal if they differ by less than this, relatively. */
const SAME = 1e-12;

/** Beyond this many places, the rest are counted. */
const MOST_PLACES = 4;

/** The greatest value of each sign of each internal force, with every place that has it. */
export function greatestBlocks(working: BeamWorking): Block[] {
  const say = messages().principalValues;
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
    const provided = working.provided([extreme.conditions()]);
    const places = placesOf(working, field, value);
    const shown = places.length > MOST_PLACES ? places.slice(0, MOST_PLACES - 1) : places;
    const where = say.whereCell(shown, places.length - shown.length, provided);
    return [[[say.extremes[name]], [working.write.measure(value, UNIT_OF[field])], where]];
  });
  const open = wanted.filter(({ extreme }) => !extreme).map(({ name }) => name);
  const header = [[say.greatestHeading], [say.valueHeading], [say.whereHeading]];
  const table: Block[] = rows.length > 0 ? [{ kind: 'table', header, rows, align: 'lrl' }] : [];
  return [...table, ...governingMoment(working), ...(open.length > 0 ? [paragraph(say.noFormula(open))] : [])];
}

/** Which of the two is greater in size. Nothing where the beam bends only one way, or one of them has no formula. */
function governingMoment(working: BeamWorking): Block[] {
  const say = messages().principalValues;
  const [sagging, hogging] = (['max', 'min'] as const).map((which) => working.results.extreme('M', which)?.value);
  if (!sagging || !hogging || working.sample(sagging) <= 0 || working.sample(hogging) >= 0) return [];
  if (isNearly(working, sagging, hogging.neg())) return [paragraph(say.equalMoments)];
  const sags = working.sample(sagging.add(hogging)) >= 0;
  const value = working.write.measure(sags ? sagging : hogging, 'moment');
  const provided = working.provided([working.results.governs('M', sags ? 'max' : 'min')]);
  return [paragraph(say.governs(sags ? 'sagging' : 'hogging', value, provided))];
}

/** Equal as formulas, apart from the rounding of irrational numbers. */
export function isNearly(working: BeamWorking, value: Formula, other: Formula): boolean {
  const gap = other.sub(value);
  return gap.isZero || (gap.isApproximate && Math.abs(working.sample(gap)) <= SAME * Math.abs(working.sample(value)));
}

function placesOf(working: BeamWorking, field: InternalForce, value: Formula): readonly Location[] {
  const { points } = working.solution;
  const isValue = (other: Formula): boolean => isNearly(working, value, other);

  const portions: Portion[] = [];
  working.reaches.forEach(({ from, to, first }) => {
    if (working.isCurved(field, { from, to })) return;
    const [constant = Formula.ZERO, ...rest] = working.fieldInX(field, first);
    if (rest.length > 0 || !isValue(constant)) return;
    portions.push(portions.at(-1)?.to.equals(from) ? { from: portions.pop()!.from, to } : { from, to });
  });
  const atPoint = (at: Rational): Location[] => {
    if (portions.some(({ from, to }) => at.gte(from) && at.lte(to))) return [];
    const sides = (['left', 'right'] as Side[]).filter((side) => isValue(working.valueAt(field, at, side)));
    if (sides.length === 0) return [];
    return [{ kind: sides.length === 1 ? sides[0]! : 'at', name: working.point(at), at: toNumber(at) }];
  };
  const peaks = working.solution.keyPoints(field).turningPoints.flatMap((point): Location[] => {
    const peak = working.results.turningPoint(field, point);
    if (!peak || !isValue(signedFormula(working.signOf(field), peak.value))) return [];
    const x = equation(working.x, working.write.measure(working.fromOrigin(peak.at), 'length'));
    return [{ kind: 'at', name: x, at: point.at.approx }];
  });
  const along = portions.map((one): Location => ({ kind: 'along', name: working.nameOf(one), at: toNumber(one.from) }));
  const all = [...along, ...points.flatMap(({ at }) => atPoint(at)), ...peaks];
  return working.inOrder(all.sort((a, b) => a.at - b.at));
}
