import { choice, flag } from './options.js';

/** The keys of `figure` for influence lines and moving loads. */
export const INFLUENCE_OPTIONS = {
  released: flag(false, "Draws the released beam of Müller-Breslau's principle under each influence line."),
  vehicle: choice(
    ['once', 'each', 'none'],
    'Where the moving loads are drawn. once puts them where they govern the beam, and each puts them over each influence line and envelope.',
  ),
} as const;
