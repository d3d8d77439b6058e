import type { BeamKind } from './solution.js';

export const KIND_NAMES: Readonly<Record<BeamKind, string>> = {
  simple: 'Simply supported beam',
  overhanging: 'Overhanging beam',
  cantilever: 'Cantilever',
  'propped-cantilever': 'Propped cantilever',
  fixed: 'Fixed beam',
  continuous: 'Continuous beam',
  compound: 'Compound beam',
  other: 'Beam',
};
