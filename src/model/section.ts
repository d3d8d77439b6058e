import type { Rational } from '../math/rational.js';

export type SectionShape = 'rectangle' | 'circle' | 'tube' | 'box' | 'I' | 'T' | 'inverted-T';

export type SectionSize = 'b' | 'h' | 'd' | 't' | 'tf' | 'tw';

/** A level strip of a section. The two webs of a box count as one strip. */
export interface Layer<Q = Rational> {
  readonly width: Q;
  readonly height: Q;
}

/** The cross-section of the whole beam. One that is given by its properties has no `shape` and no `shearFactor`. */
export interface Section<Q = Rational> {
  readonly shape?: SectionShape;
  readonly sizes: Readonly<Partial<Record<SectionSize, Q>>>;
  /** From the top down. A round section has none. */
  readonly layers: readonly Layer<Q>[];
  readonly A?: Q;
  readonly I: Q;
  /** The distances from the centroid to the faces. */
  readonly top: Q;
  readonly bottom: Q;
  /** The greatest shear stress that a shear force of 1 causes: the greatest Q/(I·b). */
  readonly shearFactor?: Q;
  readonly isRounded?: boolean;
}
