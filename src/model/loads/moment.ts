import { LENGTH, MOMENT } from '../units.js';
import type { LoadKind } from './kind.js';

export const moment: LoadKind<'moment'> = {
  positions: ({ at }) => [at],
  sizes: ({ value }) => [value],
  actions: ({ at, value, direction, side }, { zero }) => [
    { at, side, Fx: zero, Fy: zero, Mz: direction === 'ccw' ? value : value.neg() },
  ],
  map: (load, convert) => ({ ...load, at: convert(load.at, LENGTH), value: convert(load.value, MOMENT) }),
};
