import type { Formula } from '../algebra/formula.js';
import { NUMBERS } from '../math/arithmetic.js';
import { ONE, type Rational, rational } from '../math/rational.js';
import { type Beam, HOLDS, type MomentLoad, type PointLoad, type Side, type Support } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import { actionsOf } from '../model/loads/index.js';
import { restrainsRotation, restrainsX, restrainsY } from '../model/restraints.js';
import type { Solution } from '../model/solution.js';
import { checkStability } from '../solve/stability.js';
import { SUPPORTS } from './supports.js';

/** A redundant of the force method, at a support: one of its reactions, or the bending moment just right of it. */
export interface Redundant {
  readonly kind: 'Fy' | 'Mz' | 'M';
  readonly at: Rational;
  /** The support's place in `Beam.supports`. */
  readonly support: number;
}

/**
 * Picks redundants whose release leaves a stable, determinate beam. Moments come first: each acts on only two spans,
 * so the equations stay short and lose no accuracy to rounding. For a propped cantilever, textbooks choose the prop.
 */
export function chooseRedundants({ beam, redundants }: Solution): Redundant[] {
  const supports = [...beam.supports.entries()].sort(([, a], [, b]) => a.at.compare(b.at));
  const where = (kind: Redundant['kind'], test: (support: Support) => boolean): Redundant[] =>
    supports.filter(([, support]) => test(support)).map(([support, { at }]) => ({ kind, at, support }));
  const canHinge = ({ at }: Support): boolean =>
    at.gt(0) && at.lt(beam.length) && !beam.hinges.some((hinge) => hinge.equals(at));
  const isWall = ({ type }: Support): boolean => HOLDS[type].y && HOLDS[type].rotation;
  const isProp = (support: Support): boolean => !restrainsRotation(support);
  const isPropped =
    supports.length === 2 && beam.hinges.length === 0 && beam.supports.some(isWall) && beam.supports.some(isProp);
  const candidates = isPropped
    ? where('Fy', isProp)
    : [
        ...where('Mz', (support) => restrainsRotation(support) && !isWall(support)),
        ...where('Mz', isWall),
        ...where('M', canHinge),
        ...where('Fy', restrainsY),
      ];

  const chosen: Redundant[] = [];
  for (const candidate of candidates) {
    if (chosen.length < redundants.bending && isStable(beam, [...chosen, candidate])) chosen.push(candidate);
  }
  return chosen.sort((a, b) => a.at.compare(b.at));
}

function isStable(beam: Beam, redundants: readonly Redundant[]): boolean {
  const primary = release({ ...beam, loads: [] }, beam, redundants);
  const holdsHinge = (support: Support): boolean =>
    restrainsRotation(support) && primary.hinges.some((hinge) => hinge.equals(support.at));
  if (primary.supports.some(holdsHinge)) return false;
  if (beam.supports.some(restrainsX) && !primary.supports.some(restrainsX)) return false;
  try {
    return checkStability(primary) === 'held';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** The primary beam, in numbers or in symbols: `beam` without its redundants and settlements. */
export function release<Q extends Rational | Formula>(
  beam: Beam<Q>,
  inNumbers: Beam,
  redundants: readonly Redundant[],
): Beam<Q> {
  const frees = (kind: Redundant['kind'], index: number): boolean =>
    redundants.some((redundant) => redundant.kind === kind && redundant.support === index);
  const supports = beam.supports.flatMap((support, index) => {
    const turning = frees('Mz', index) ? withoutMoment(support) : [support];
    return frees('Fy', index) ? turning.flatMap(withoutForce) : turning;
  });
  const cuts = redundants.filter(({ kind }) => kind === 'M');
  // A couple at a new hinge stays on its left, as the redundant is the moment just right of the support.
  const loads = beam.loads.map((load, index) => {
    const actions = actionsOf(inNumbers.loads[index]!, NUMBERS);
    const isAtCut = actions.some((action) => cuts.some(({ at }) => at.equals(action.at)));
    return isAtCut ? { ...load, side: 'left' as const } : load;
  });
  return {
    ...beam,
    supports: supports.map((support) => ({ ...support, settlement: undefined })),
    hinges: [...beam.hinges, ...cuts.map(({ support }) => beam.supports[support]!.at)],
    loads,
  };
}

function withoutMoment<Q>(support: Support<Q>): Support<Q>[] {
  const type = SUPPORTS[support.type].withoutMoment;
  return type ? [{ ...support, type, kr: undefined }] : [];
}

/** A support that still holds rotation, because the beam needs that, becomes a guided one. */
function withoutForce<Q>({ type, kr, at, name }: Support<Q>): Support<Q>[] {
  return HOLDS[type].rotation || kr ? [{ type: 'guided', at, name }] : [];
}

/** The loads that stand for a redundant of size 1: upward, counter-clockwise or sagging. */
export function unitLoads(
  { kind, at }: Pick<Redundant, 'kind' | 'at'>,
  side: Side = 'left',
): (PointLoad | MomentLoad)[] {
  if (kind === 'Fy') return [{ type: 'point', at, value: ONE, angle: rational(270) }];
  const couple: MomentLoad = { type: 'moment', at, value: ONE, direction: 'ccw', side };
  return kind === 'Mz' ? [couple] : [couple, { ...couple, direction: 'cw', side: 'right' }];
}
