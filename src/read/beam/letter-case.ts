import type { FigureOptions } from '../../model/figure-options.js';
import { reactionOptions } from '../../model/reaction-names.js';

/** Later letters, such as x, n or s, name one section of a beam whose other points have capitals. */
const SMALL_LETTER = /^[a-k]$/;
/** As in a, a_y, R_a and F_ay. */
const SMALL_REACTION = /^([RVHMF]_)?[a-k]/;

/** Whether every letter that the author gives to a point is small. The figure's own options may give one too, as R_A or `at: B` does. */
export function usesSmallLetters(
  places: readonly { readonly name?: string }[],
  figure: FigureOptions<unknown>,
): boolean {
  const { names } = reactionOptions(figure);
  const own = places.flatMap(({ name }) => name ?? []);
  const keys = typeof names === 'string' ? [] : [...names.keys()];
  const { marks, notes, dimensions } = figure;
  const ends = typeof dimensions === 'string' ? [] : dimensions.flatMap(({ from, to }) => [from, to]);
  // Only an automatic capital is kept as text.
  const namesACapital = [...marks, ...notes.map(({ at }) => at), ...ends].some((at) => typeof at === 'string');
  return (
    !namesACapital &&
    own.length > 0 &&
    own.every((name) => SMALL_LETTER.test(name)) &&
    keys.every((key) => SMALL_REACTION.test(key))
  );
}
