import { LENGTH, NO_UNIT } from '../units.js';
import type { LoadKind } from './kind.js';

export const temperature: LoadKind<'temperature'> = {
  positions: ({ from, to }) => [from, to],
  sizes: ({ top, bottom, mean }) => [top, bottom, mean],
  map: ({ from, to, top, bottom, mean, alpha, depth, ...rest }, convert) => ({
    ...rest,
    from: convert(from, LENGTH),
    to: convert(to, LENGTH),
    top: convert(top, NO_UNIT),
    bottom: convert(bottom, NO_UNIT),
    mean: convert(mean, NO_UNIT),
    alpha: convert(alpha, NO_UNIT),
    ...(depth !== undefined && { depth: convert(depth, LENGTH) }),
  }),
  strains: ({ from, to, top, bottom, mean, alpha, depth }, { zero }) => [
    { from, to, curvature: depth ? alpha.mul(bottom.sub(top)).div(depth) : zero, stretch: alpha.mul(mean) },
  ],
};
