import { phrase } from './options.js';
/** The `columns` of a frame whose author names no number. The frame's proportions then decide. */
export const AUTOMATIC_COLUMNS = 0;

/** The keys of `figure.titles` that only frames use. */
export const FRAME_WORDS = {
  endForces: phrase('End forces', 'over the members and the joints of a frame that are drawn apart'),
  tension: phrase('tension', 'in the key to the bars of a truss'),
  compression: phrase('compression', 'in the key to the bars of a truss'),
  zeroForce: phrase('no force', 'in the key to the bars of a truss'),
} as const;
