import { choice, either, list } from './options.js';

const STARTS = ['left', 'right', 'left-end', 'right-end'] as const;

/** The keys of `figure` that only the constructions use. */
export const CONSTRUCTION_OPTIONS = {
  coordinates: either(
    choice(
      ['shared', ...STARTS],
      'The x of general cuts and equations. shared is one x for the whole beam. With left or right, each interval has its own, which starts on that side of it. With left-end or right-end, it starts at that end of the beam.',
      { shared: ['global'], left: ['from-left', 'local'], right: ['from-right'] },
    ),
    list(
      'One coordinate for each interval.',
      '[left, left, right]',
      choice(STARTS, 'Where the coordinate starts.', { left: ['from-left'], right: ['from-right'] }),
    ),
  ),
} as const;
