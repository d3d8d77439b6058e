import type { ConventionName } from './figure-options.js';

/** How a convention departs from the solver's signs: N tension, M sagging, V = dM/dx. */
export interface Convention {
  /** Multiplies the solver's V. */
  readonly shearSign: 1 | -1;
  /** The side of the axis on which a sagging moment is drawn. */
  readonly saggingSide: 'above' | 'below';
}

export const CONVENTIONS: Readonly<Record<ConventionName, Convention>> = {
  'tension-side': { shearSign: 1, saggingSide: 'below' },
  'sagging-up': { shearSign: 1, saggingSide: 'above' },
  'right-hand': { shearSign: -1, saggingSide: 'above' },
};
