import type { Rational } from '../math/rational.js';
import { fromNumber, isZero, sum, ZERO } from '../math/rational.js';
import type { Real } from '../math/real.js';
import { simpleFractionNear } from '../math/simple-fraction.js';
import type { Beam, BeamStiffness, Effect, Heading, Influenced, MovingLoads, Side } from './beam.js';
import { isPerEI } from './beam.js';
import { restrainsRotation, restrainsY } from './restraints.js';
import type { UnitPowers } from './units.js';
import { FORCE, LENGTH, MOMENT, NO_UNIT } from './units.js';

/** Where the moving loads stand for one extreme. Positions are measured from the left end. */
export interface Placement {
  /** Missing where there is only a lane load. */
  readonly vehicle?: {
    readonly front: Real;
    readonly heading: Heading;
    /** Set where an axle stands on a jump of the line, and counts as just to this side of it. */
    readonly limit?: Side;
    /** One for each axle, from the front. An axle that is off the beam has the ordinate 0. */
    readonly axles: readonly { readonly at: number; readonly ordinate: number }[];
    /** Both ends of the patch, on the beam or off it, and the area of the line under it. */
    readonly patch?: Covered;
  };
  /** What the lane load covers. */
  readonly lane: readonly Covered[];
  /** What the file's own loads give. */
  readonly standing: number;
  /** The sum of all. */
  readonly value: Real;
}

export interface Covered {
  readonly from: number;
  readonly to: number;
  readonly area: number;
}

export type Bound = 'max' | 'min';

export const BOUNDS: readonly Bound[] = ['max', 'min'];

export type EnvelopeField = 'V' | 'M';

/** The worst of all sections. At a jump of the envelope, `side` says which section is meant. */
export interface AbsoluteExtreme extends Placement {
  readonly at: Real;
  readonly side: Side;
}

/** What the moving loads and the file's own loads do together, in the solver's signs. Each part is found on first use. */
export interface MovingSolution {
  extremesOf(effect: Effect): Readonly<Record<Bound, Placement>>;
  /** Both bounds at one section. Besides the jumps at characteristic points, that of V jumps where one more axle fits on an overhang. */
  envelope(field: EnvelopeField, x: number, side: Side): Readonly<Record<Bound, number>>;
  absolute(field: EnvelopeField, bound: Bound): AbsoluteExtreme;
}

/** How far each axle, and each end of the patch, is behind the front. */
export function offsetsOf({ axles, spacing, patch }: MovingLoads): {
  axles: Rational[];
  patch?: { near: Rational; far: Rational };
} {
  const offsets = axles.map((_, axle) => sum(spacing.slice(0, axle)));
  const near = sum(spacing).add(patch?.gap ?? ZERO);
  return { axles: offsets, ...(patch && { patch: { near, far: near.add(patch.length) } }) };
}

/** The unit of an effect. Without a stiffness, a slope or a deflection is EI times the true one. */
export function unitOfEffect(what: Influenced, beam: BeamStiffness): UnitPowers {
  if (what === 'slope') return isPerEI(beam) ? [1, 2] : NO_UNIT;
  if (what === 'deflection') return isPerEI(beam) ? [1, 3] : LENGTH;
  return what === 'M' || what === 'Mz' ? MOMENT : FORCE;
}

/** `M at 4`, `V right of 4`. */
export function effectText({ what, side }: Effect<unknown>, place: string): string {
  return `${what} ${side ? `${side} of` : 'at'} ${place}`;
}

/** Whether the beam has forces in it before any load moves on to it. */
export function isLoaded({ loads, supports }: Pick<Beam<unknown>, 'loads' | 'supports'>): boolean {
  return loads.length > 0 || supports.some(({ settlement, rotation }) => settlement ?? rotation);
}

export function otherBound(bound: Bound): Bound {
  return bound === 'max' ? 'min' : 'max';
}

/** The bound that is the greater in size. */
export function governingBound(extremes: (bound: Bound) => Placement): Bound {
  return extremes('max').value.approx >= -extremes('min').value.approx * (1 - 1e-9) ? 'max' : 'min';
}

/** The side that the name of a section must tell, lest it be taken for the other side or for a reaction. */
export function namedSide({ what, at, side }: Effect, { supports }: Beam): Side | undefined {
  const support = supports.find((one) => one.at.equals(at));
  const isMistakable = support && (what === 'V' ? restrainsY(support) : what === 'M' && restrainsRotation(support));
  return side ?? (isMistakable ? (isZero(at) ? 'right' : 'left') : undefined);
}

/** False where the vehicle could only relieve the section, and so is kept away. */
export function isVehicleActing({ vehicle }: Placement): boolean {
  return (
    !!vehicle && (vehicle.axles.some(({ ordinate }) => ordinate !== 0) || Math.abs(vehicle.patch?.area ?? 0) > 1e-12)
  );
}

/** Whether an axle is at an end of the beam, and counts as just beyond it. */
export function isJustOff(at: number, limit: Side | undefined, length: number): boolean {
  return limit !== undefined && Math.abs(at - (limit === 'left' ? 0 : length)) <= 1e-9 * length;
}

/** A position that the search has found, as a fraction: the simple one that it stands for, if there is one. */
export function placeOfLoad(at: number, length: number): Rational {
  return simpleFractionNear(at, 1e-11 * length) ?? fromNumber(at);
}

/** Whether the file asks for influence lines or has moving loads. */
export function hasInfluence({ influence, moving }: Beam): boolean {
  return !!(influence ?? moving);
}
