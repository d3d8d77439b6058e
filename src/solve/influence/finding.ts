import { decimalText } from '../../math/decimal.js';
import type { Rational } from '../../math/rational.js';
import { toNumber } from '../../math/rational.js';
import type { MovingSubject, SolvedBeam } from '../../model/beam-file.js';
import type { Bound, Placement } from '../../model/influence.js';
import { BOUNDS, effectText } from '../../model/influence.js';
import { valueAt } from '../../model/value-at.js';
import type { Finding } from '../answers.js';
import { findingOn } from '../finding.js';
/** What the influence lines or the moving loads have for one answer. */
export function movingFinding(solved: SolvedBeam, subject: MovingSubject, isRounded: boolean): Finding {
  const distance = (at: Rational): string => `${decimalText(toNumber(at), 12)} ${solved.solution.beam.units.length}`;
  if (subject.kind === 'absolute') {
    return ofPlacement(
      (bound) => solved.moving().absolute(subject.what, bound),
      subject.bound,
      `the ${subject.bound} of ${subject.what} under the moving loads`,
    );
  }
  const effect = { ...subject.effect, at: subject.effect.at.value };
  const name = effectText(effect, distance(effect.at));
  if (subject.kind === 'moving') {
    return ofPlacement(
      (bound) => solved.moving().extremesOf(effect)[bound],
      subject.bound,
      `the ${subject.bound} of ${name} under the moving loads`,
    );
  }

  const { curve } = solved.influenceLine(effect, subject.effect.at.formula);
  const { load } = subject;
  if (typeof load === 'string') {
    return {
      ...findingOn(curve, { kind: 'extreme', what: 'deflection', at: load }, isRounded),
      name: () => `the ${load} of the influence line of ${name}`,
    };
  }
  // Where the line jumps, a book may print either of its two ordinates.
  const jumps = !valueAt(curve.solution, 'deflection', load.value, 'left').equals(
    valueAt(curve.solution, 'deflection', load.value, 'right'),
  );
  const findings = (jumps ? (['left', 'right'] as const) : (['left'] as const)).map((side) =>
    findingOn(curve, { kind: 'ordinate', what: 'deflection', at: load.value, side, position: load.formula }, isRounded),
  );
  return {
    ...findings[0]!,
    results: findings.flatMap(({ results }) => results),
    formulas: () => findings.flatMap(({ formulas }) => formulas()),
    name: () => `${name} for a unit load at ${distance(load.value)}`,
  };
}

function ofPlacement(placementOf: (bound: Bound) => Placement, bound: Bound, name: string): Finding {
  const { value } = placementOf(bound);
  const rounding = value.exact() ? 0 : 1e-10 * Math.abs(value.approx);
  return {
    results: [value],
    rounding,
    roundingShare: 0,
    isZeros: false,
    size: () => Math.max(...BOUNDS.map((one) => Math.abs(placementOf(one).value.approx))),
    name: () => name,
    formulas: () => [undefined],
  };
}
