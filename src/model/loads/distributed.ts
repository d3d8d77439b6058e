import type { LoadKind } from './kind.js';

export const distributed: LoadKind<'distributed'> = {
  positions: ({ from, to }) => [from, to],
  sizes: ({ coefficients }) => coefficients,
  spreads: (load) => [load],
  map: ({ from, to, coefficients, total, ...rest }, convert) => ({
    ...rest,
    from: convert(from),
    to: convert(to),
    coefficients: coefficients.map((one) => convert(one)),
    ...(total !== undefined && { total: convert(total) }),
  }),
};
