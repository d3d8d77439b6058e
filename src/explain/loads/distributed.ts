import { messages } from '../../messages/index.js';
import { trimmed, valueAtPoint } from '../formulas.js';
import type { LoadKind } from './kind.js';

export const distributed: LoadKind<'distributed'> = (working, { from, to }, load) => {
  const intensity = trimmed(load.coefficients);
  const say = messages().loads;
  const [start, end] = working.endsOf({ from, to });
  const atEnds = [load.from, load.to].map((at) => valueAtPoint(intensity, at.sub(load.from)));
  return {
    forces: [],
    intensities: intensity.length > 0 ? [{ from, to, intensity, isAxial: load.isAxial }] : [],
    features: [
      { at: start, words: say.features.distributedStart },
      { at: end, words: say.features.distributedEnd },
    ],
    sizes: load.total ? [{ value: load.total, unit: 'force' }] : atEnds.map((value) => ({ value, unit: 'intensity' })),
  };
};
