import type { FigureOptions } from '../../model/figure-options.js';
import { reactionOptions } from '../../model/reaction-names.js';

/** Later letters, such as x, n or s, name one section of a beam whose other points have capitals. */
const SMALL_LETTER = /^[a-k]$/;
/** As in a, a_y, R_a and F_ay. */
const SMALL_REACTION = /^([RVHMF]_)?[a-k]/;

/** Whether every letter that the author gives to a point is small. A key such as R_A under `reactions` gives one too. */
export function usesSmallLetters(
  places: readonly { readonly name?: string }[],
  figure: Pick<FigureOptions, 'reactions'>,
): boolean {
  const { names } = reactionOptions(figure);
  const own = places.flatMap(({ name }) => name ?? []);
  const keys = typeof names === 'string' ? [] : [...names.keys()];
  return (
    own.length > 0 && own.every((name) => SMALL_LETTER.test(name)) && keys.every((key) => SMALL_REACTION.test(key))
  );
}
