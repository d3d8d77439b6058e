import type { Heading, Influenced, Side } from '../model/beam.js';
import type { Bound, EnvelopeField } from '../model/influence.js';
import type { FloatLine } from '../solve/influence/float-line.js';
import type { Inline } from './inline.js';

// What a page needs to move loads along a beam. Positions are from the left end, and signs are the solver's.

/** The part of the beam that a distributed load covers. */
export type LoadedLength = readonly [from: number, to: number];

/** Where the moving loads stand. */
export interface Stance {
  /** The place of the front axle. Under a lane load alone, it is the section for which the lane is placed. */
  readonly front: number;
  readonly heading: Heading;
  /** What the lane load covers. */
  readonly lane: readonly LoadedLength[];
}

export interface Quantity {
  readonly what: Influenced;
  readonly symbol: Inline;
  readonly unit: string;
}

/** A quantity at one place, with its influence line. */
export interface MovingLine extends Quantity {
  readonly at: number;
  readonly side?: Side;
  readonly line: FloatLine;
  /** What the loads that stand still give. */
  readonly standing: number;
}

export interface MovingField extends Quantity {
  readonly what: EnvelopeField;
  readonly standing: FloatLine;
  readonly envelope: readonly (readonly [x: number, min: number, max: number])[];
}

/** A way to load the beam that makes one quantity greatest or least. */
export interface WorstCase {
  readonly what: Influenced;
  readonly bound: Bound;
  /** The `section` is the one that the reader moves. */
  readonly place: 'anywhere' | 'section' | { readonly point: string; readonly side?: Side };
  /** One for a vehicle. A lane load alone has one for each section that the reader can choose. */
  readonly stances: readonly Stance[];
}

export interface MovingView {
  readonly mover: 'unit load' | 'vehicle' | 'lane';
  /** The characteristic points, from 0 to the length. */
  readonly points: readonly number[];
  /** Each with its distance behind the front. */
  readonly axles: readonly { readonly load: number; readonly offset: number }[];
  readonly patch?: { readonly value: number; readonly near: number; readonly far: number };
  readonly lane: number;
  readonly headings: readonly Heading[];
  readonly hasStandingLoads: boolean;
  /** The figure is in symbols, and these are their sample numbers. */
  readonly isSymbolic: boolean;
  /** Every vertical force and moment that a support gives. V and M anywhere follow from them by statics. */
  readonly reactions: readonly MovingLine[];
  /** The file's `influence`. */
  readonly lines: readonly MovingLine[];
  readonly fields: readonly MovingField[];
  readonly cases: readonly WorstCase[];
  /** The figure's symbols as plain text, for the names of the cases. */
  readonly symbols: Readonly<Record<EnvelopeField, string>>;
  /** Where the beam's upper face is in each picture of it, and the `foot` of that picture, as fractions of its width. */
  readonly faces: Readonly<Record<'wide' | 'narrow', Readonly<Record<'left' | 'right' | 'top' | 'foot', number>>>>;
  readonly lengthUnit: string;
  readonly fromRight: boolean;
  readonly digits: number;
  readonly decimal: string;
}
