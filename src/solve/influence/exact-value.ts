import { lazy } from '../../math/lazy.js';
import type { Rational } from '../../math/rational.js';
import { sum, toNumber, ZERO } from '../../math/rational.js';
import { simpleFractionNear } from '../../math/simple-fraction.js';
import type { Effect } from '../../model/beam.js';
import type { SolvedBeam } from '../../model/beam-file.js';
import type { Placement } from '../../model/influence.js';
import { offsetsOf } from '../../model/influence.js';
import type { Solution } from '../../model/solution.js';
import { isRational, valueAt } from '../../model/value-at.js';
import { readProbe } from '../probe.js';
/** What the file's own loads give. */
export function standingValue({ solution }: SolvedBeam, { what, at, side = 'left' }: Effect): Rational {
  return what === 'Fy' || what === 'Mz'
    ? readProbe(solution, { kind: 'reaction', what, at })
    : valueAt(solution, what, at, side);
}

/**
 * The search runs in doubles. Where the positions that it finds are simple fractions, the sum can be done again exactly.
 * `effect` gives nothing for a section that is not at a simple fraction.
 */
export function withExactValue(solved: SolvedBeam, effect: () => Effect | undefined, placement: Placement): Placement {
  const { vehicle, value } = placement;
  const slack = 1e-13 * toNumber(solved.solution.beam.length);
  const front = lazy(() => vehicle && simpleFractionNear(vehicle.front.approx, 100 * slack));
  const exact = lazy(() => {
    const section = effect();
    if (!section || (vehicle && !front()) || !isRational(solved.solution, 'M')) return undefined;
    const total = exactSum(solved, section, placement, front(), slack);
    return total && Math.abs(toNumber(total) - value.approx) <= 1e-9 * Math.abs(value.approx) ? total : undefined;
  });
  return {
    ...placement,
    value: { ...value, exact },
    ...(vehicle && { vehicle: { ...vehicle, front: { ...vehicle.front, exact: front } } }),
  };
}

function exactSum(
  solved: SolvedBeam,
  effect: Effect,
  { vehicle, lane }: Placement,
  front: Rational | undefined,
  slack: number,
): Rational | undefined {
  const moving = solved.solution.beam.moving!;
  const { solution: line } = solved.influenceLine(effect).curve;
  const ends = lane.flatMap(({ from, to }) => [from, to]).map((end) => simpleFractionNear(end, slack));
  if (ends.includes(undefined)) return undefined;
  const terms = lane.map((_, index) => moving.lane!.mul(areaUnder(line, ends[2 * index]!, ends[2 * index + 1]!)));

  if (vehicle && front) {
    const offsets = offsetsOf(moving);
    const behind = (offset: Rational): Rational =>
      vehicle.heading === 'right' ? front.sub(offset) : front.add(offset);
    vehicle.axles.forEach(({ ordinate }, axle) => {
      // At a jump, the search has chosen the side already.
      const miss = (value: Rational): number => Math.abs(toNumber(value) - ordinate);
      const sides = (['left', 'right'] as const).map((side) =>
        valueAt(line, 'deflection', behind(offsets.axles[axle]!), side),
      );
      if (ordinate !== 0) terms.push(moving.axles[axle]!.mul(sides.reduce((a, b) => (miss(b) < miss(a) ? b : a))));
    });
    if (offsets.patch) {
      const [from, to] = [offsets.patch.near, offsets.patch.far].map(behind).sort((a, b) => a.compare(b));
      terms.push(moving.patch!.value.mul(areaUnder(line, from!, to!)));
    }
  }
  return sum([standingValue(solved, effect), ...terms]);
}

function areaUnder({ intervals }: Solution, start: Rational, end: Rational): Rational {
  return sum(
    intervals.map(({ from, to, deflection }) => {
      const [low, high] = [start.gt(from) ? start : from, end.lt(to) ? end : to];
      return high.gt(low)
        ? deflection
            .integral()
            .at(high.sub(from))
            .sub(deflection.integral().at(low.sub(from)))
        : ZERO;
    }),
  );
}
