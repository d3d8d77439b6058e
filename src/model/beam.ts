import type { Formula } from '../algebra/formula.js';
import type { Written } from '../algebra/written.js';
import type { PolynomialPiece } from '../math/approximate.js';
import type { Rational } from '../math/rational.js';
import type { Section } from './section.js';
import type { Units } from './units.js';

export type Side = 'left' | 'right';

export type SupportType = 'pin' | 'roller' | 'fixed' | 'guided' | 'spring';

/** What each type of support holds rigidly. Springs come on top, as `ky` and `kr`. */
export const HOLDS: Readonly<Record<SupportType, { x: boolean; y: boolean; rotation: boolean }>> = {
  pin: { x: true, y: true, rotation: false },
  roller: { x: false, y: true, rotation: false },
  fixed: { x: true, y: true, rotation: true },
  guided: { x: true, y: false, rotation: true },
  spring: { x: false, y: false, rotation: false },
};

export interface Support<Q = Rational> {
  readonly type: SupportType;
  readonly at: Q;
  readonly name?: string;
  /** Down is positive. */
  readonly settlement?: Q;
  /** A turn that the support forces on the beam, counter-clockwise and in radians. */
  readonly rotation?: Q;
  /** The slope of a roller's surface, counter-clockwise and from −90 to 90 degrees. */
  readonly incline?: Q;
  /** Spring stiffnesses; positive where given. */
  readonly ky?: Q;
  readonly kr?: Q;
}

/** A joint that carries no bending moment, or with the type `shear` no shear force. */
export interface Hinge<Q = Rational> {
  readonly type: 'hinge' | 'shear';
  readonly at: Q;
  /** A rotational spring between the two parts, which then carries a moment after all. */
  readonly kr?: Q;
}

export interface PointLoad<Q = Rational> {
  readonly type: 'point';
  readonly at: Q;
  /** A negative value reverses the arrow. */
  readonly value: Q;
  /** Where the arrow points, in degrees clockwise from +x: 90 is down. */
  readonly angle: Q;
  /** The force acts on a rigid bracket, x to the right of and y above `at`. */
  readonly arm?: { readonly x: Q; readonly y: Q };
  /** At a hinge, the part that carries the force and its bracket. */
  readonly side?: Side;
  readonly label?: string;
}

export interface MomentLoad<Q = Rational> {
  readonly type: 'moment';
  readonly at: Q;
  /** A negative value reverses `direction`. */
  readonly value: Q;
  readonly direction: 'cw' | 'ccw';
  /** At a hinge, the part that carries the couple. */
  readonly side?: Side;
  readonly label?: string;
}

/** Uniform, linear and polynomial loads alike. */
export interface DistributedLoad<Q = Rational> {
  readonly type: 'distributed';
  readonly from: Q;
  readonly to: Q;
  /** The downward intensity, in ascending powers of x − `from`. */
  readonly coefficients: readonly Q[];
  /** Set where it acts along the beam. It is then positive to the right. */
  readonly isAxial?: boolean;
  /** Set where the author gave a uniform load by its total. */
  readonly total?: Q;
  readonly label?: string;
}

/** An intensity that is no polynomial: a sum of shapes, each times a factor. Its signs are those of a `DistributedLoad`. */
export interface FunctionLoad<Q = Rational> {
  readonly type: 'function';
  readonly from: Q;
  readonly to: Q;
  readonly factors: readonly Q[];
  /** The polynomials that follow the shapes, in the share of the way from `from` to `to`. */
  readonly pieces: readonly PolynomialPiece[];
  readonly equation: LoadEquation;
  readonly isAxial?: boolean;
  readonly label?: string;
}

/** The author's expression in x, which is measured from the left end. */
export interface LoadEquation {
  readonly inSymbols: Written;
  readonly inNumbers: Written;
  /** The sizes of the unit of `inNumbers` and of the unit of its x. */
  readonly newtonsPerMetre: Rational;
  readonly metres: Rational;
  /** −1 where its direction is up or left. */
  readonly sign: 1 | -1;
}

/** Changes of temperature, in the degrees that `alpha` is meant for. */
export interface TemperatureLoad<Q = Rational> {
  readonly type: 'temperature';
  readonly from: Q;
  readonly to: Q;
  readonly top: Q;
  readonly bottom: Q;
  /** At the centroid. */
  readonly mean: Q;
  readonly alpha: Q;
  /** It may be missing if both faces change alike. */
  readonly depth?: Q;
  /** `°C`, or `°` if the file does not say. */
  readonly degree: string;
  readonly label?: string;
}

export type Load<Q = Rational> =
  PointLoad<Q> | MomentLoad<Q> | DistributedLoad<Q> | FunctionLoad<Q> | TemperatureLoad<Q>;

export type LoadType = Load['type'];

/** Lets a table of kinds give each entry its own type of load: `{ [T in LoadType]: Kind<LoadOf<T>> }`. */
export type LoadOf<T extends LoadType, Q = Rational> = Extract<Load<Q>, { readonly type: T }>;

export interface Stiffness<Q = Rational> {
  readonly from: Q;
  readonly to: Q;
  /** Missing where the stretch is rigid. */
  readonly value?: Q;
  /** Set where the file gives EI as its two factors. */
  readonly factors?: { readonly E: Q; readonly I: Q };
}

/**
 * A valid beam, with every quantity in `units` and every position on the beam, measured from its left end.
 * Supports, hinges and loads keep the order of the file, so that an index leads back to a line.
 */
export interface Beam<Q = Rational> {
  readonly units: Units;
  readonly length: Q;
  readonly points: readonly { readonly name: string; readonly at: Q }[];
  /** Set where the author letters the points a, b, c, so that the others follow. */
  readonly hasSmallLetters?: boolean;
  readonly supports: readonly Support<Q>[];
  readonly hinges: readonly Hinge<Q>[];
  /** EI from left to right, covering the beam. Empty where the file gives none: then EI = 1. */
  readonly stiffness: readonly Stiffness<Q>[];
  /** Set where the file gives the stiffness only in multiples of EI, such as 2EI. `stiffness` then has the factors. */
  readonly isRelative?: boolean;
  /** Set where the file gives no size of EI and needs none: the beam only moves, with no force in it. */
  readonly needsNoEI?: boolean;
  /** EA from left to right. Without it, no force changes the length of the beam. */
  readonly axialStiffness?: readonly Stiffness<Q>[];
  readonly section?: Section<Q>;
  readonly loads: readonly Load<Q>[];
  /** The influence lines that the file asks for. Each section is a characteristic point. */
  readonly influence?: readonly Effect<Q>[];
  readonly moving?: MovingLoads<Q>;
  /** Set where some quantity is irrational, such as √2, and so has been rounded. */
  readonly isRounded?: boolean;
}

/** Whether slopes and deflections are known only as multiples of 1/EI. */
export function isPerEI({ stiffness, isRelative, needsNoEI }: BeamStiffness): boolean {
  return !needsNoEI && (stiffness.length === 0 || !!isRelative);
}

export type BeamStiffness = Pick<Beam<unknown>, 'stiffness' | 'isRelative' | 'needsNoEI'>;

/** The same beam, item for item, with each quantity as a formula in the names of `let`. */
export type SymbolicBeam = Beam<Formula>;

export const INFLUENCED = ['Fy', 'Mz', 'V', 'M', 'slope', 'deflection'] as const;

export type Influenced = (typeof INFLUENCED)[number];

/** A reaction, or a field at one section: what an influence line is the line of. */
export interface Effect<Q = Rational> {
  readonly what: Influenced;
  readonly at: Q;
  readonly side?: Side;
}

/** With `right`, the front axle is the rightmost. */
export type Heading = 'right' | 'left';

/** Loads that move along the beam. All of them are positive, and act downward. */
export interface MovingLoads<Q = Rational> {
  /** From the front to the back. */
  readonly axles: readonly Q[];
  /** One fewer than the axles. */
  readonly spacing: readonly Q[];
  /** A uniform load that travels `gap` behind the last axle. Without axles, its own front end is the front. */
  readonly patch?: { readonly value: Q; readonly length: Q; readonly gap?: Q };
  /** A uniform load that covers just those parts of the beam where it is adverse. */
  readonly lane?: Q;
  readonly heading: Heading | 'both';
}
