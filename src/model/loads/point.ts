import type { LoadKind } from './kind.js';

export const point: LoadKind<'point'> = {
  positions: ({ at }) => [at],
  sizes: ({ value }) => [value],
  map: ({ at, value, arm, ...rest }, convert) => ({
    ...rest,
    at: convert(at),
    value: convert(value),
    ...(arm && { arm: { x: convert(arm.x), y: convert(arm.y) } }),
  }),
};
