import { FORCE, LENGTH } from '../units.js';
import type { LoadKind } from './kind.js';

export const distributed: LoadKind<'distributed'> = {
  positions: ({ from, to }) => [from, to],
  sizes: ({ coefficients }) => coefficients,
  spreads: (load) => [load],
  map: ({ from, to, coefficients, total, ...rest }, convert) => ({
    ...rest,
    from: convert(from, LENGTH),
    to: convert(to, LENGTH),
    coefficients: coefficients.map((one, power) => convert(one, [1, -1 - power])),
    ...(total !== undefined && { total: convert(total, FORCE) }),
  }),
};
