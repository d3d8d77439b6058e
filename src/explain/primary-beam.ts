import type { Formula } from '../algebra/formula.js';
import { NUMBERS } from '../math/arithmetic.js';
import { ONE, type Rational, rational } from '../math/rational.js';
import { type Beam, HOLDS, type MomentLoad, type PointLoad, type Side, type Support } from '../model/beam.js';
import { Refusal } from '../model/diagnostics.js';
import { actionsOf } from '../model/loads/index.js';
import { anchors, hingeAt, isWedged, restrainsRotation, restrainsY } from '../model/restraints.js';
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
  const canHinge = ({ at }: Support): boolean => at.gt(0) && at.lt(beam.length) && !hingeAt(beam, at);
  const isWall = ({ type }: Support): boolean => HOLDS[type].y && HOLDS[type].rotation;
  const isProp = (support: Support): boolean => !restrainsRotation(support) && !support.incline;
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
  const primary = release({ ...beam, loads: [] }, beam, redundants, NUMBERS);
  const holdsHinge = (support: Support): boolean =>
    restrainsRotation(support) && hingeAt(primary, support.at)?.type === 'hinge';
  if (primary.supports.some(holdsHinge)) return false;
  if (beam.supports.some(anchors) && !primary.supports.some(anchors)) return false;
  if (isWedged(beam) !== isWedged(primary)) return false;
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
  { of }: { of(value: Rational): Q },
): Beam<Q> {
  const frees = (kind: Redundant['kind'], index: number): boolean =>
    redundants.some((redundant) => redundant.kind === kind && redundant.support === index);
  const wall = beam.supports.some(({ incline }) => incline) ? of(rational(90)) : undefined;
  const supports = beam.supports.flatMap((support, index) => {
    const turning = frees('Mz', index) ? withoutMoment(support, wall) : [support];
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
    section: undefined,
    supports: supports.map((support) => ({ ...support, settlement: undefined, rotation: undefined })),
    hinges: [
      ...beam.hinges,
      ...cuts.map(({ support }) => ({ type: 'hinge' as const, at: beam.supports[support]!.at })),
    ],
    loads,
  };
}

/** Beside inclined rollers it matters where x is held, so a guided support then becomes a roller on a `wall`. */
function withoutMoment<Q>(support: Support<Q>, wall: Q | undefined): Support<Q>[] {
  const type = SUPPORTS[support.type].withoutMoment;
  if (!type) return wall ? [{ ...support, type: 'roller', incline: wall }] : [];
  return type === 'spring' && !support.ky ? [] : [{ ...support, type, kr: undefined }];
}

/** A support that still holds rotation, because the beam needs that, goes on holding x if it did. */
function withoutForce<Q>({ type, kr, at, name }: Support<Q>): Support<Q>[] {
  if (!HOLDS[type].rotation && !kr) return [];
  return [HOLDS[type].x ? { type: 'guided', at, name } : { type: 'spring', at, name, kr }];
}

/** The loads that stand for a redundant of size 1: upward, counter-clockwise or sagging. */
export function unitLoads(
  { kind, at }: Pick<Redundant, 'kind' | 'at'>,
  side: Side = 'left',
): (PointLoad | MomentLoad)[] {
  if (kind === 'Fy') return [{ type: 'point', at, value: ONE, angle: rational(270), side }];
  const couple: MomentLoad = { type: 'moment', at, value: ONE, direction: 'ccw', side };
  return kind === 'Mz' ? [couple] : [couple, { ...couple, direction: 'cw', side: 'right' }];
}
