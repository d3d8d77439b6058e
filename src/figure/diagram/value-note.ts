import type { Ordinate } from '../../model/solution.js';
import type { Conditions } from '../../model/symbolic-solution.js';
import type { OrdinateTip } from '../../placement/ordinate-spots.js';
import type { RichText } from '../../typeset/rich-text.js';

/** A value to be written at the curve. */
export interface ValueNote {
  readonly tip: OrdinateTip;
  readonly text: RichText;
  /** A name such as `M_max`. It goes before the value if there is room. */
  readonly name?: RichText;
  /** Set where the value would be misread without its name, as a slope among deflections would. */
  readonly needsName?: boolean;
  /** The position of a turning point. */
  readonly position?: PositionText;
  readonly isExtreme: boolean;
  /** For the value that has a `name`: when it is the greatest in size. */
  readonly governs?: { readonly name: RichText; readonly conditions: Conditions };
  readonly conditions?: () => Conditions[];
}

export interface PositionText {
  readonly text: RichText;
  /** Set where the text is a name such as x₁, which needs no "x =". */
  readonly isName?: boolean;
  /** For a ruler, which gives the unit only once. */
  withoutUnit(): RichText;
}

export type Note = (
  ordinate: Ordinate,
  text: RichText,
  holds: OrdinateTip['holds'],
  isInnerStep?: boolean,
) => ValueNote;
