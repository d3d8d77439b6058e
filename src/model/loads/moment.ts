import type { LoadKind } from './kind.js';

export const moment: LoadKind<'moment'> = {
  positions: ({ at }) => [at],
  sizes: ({ value }) => [value],
  map: (load, convert) => ({ ...load, at: convert(load.at), value: convert(load.value) }),
};
