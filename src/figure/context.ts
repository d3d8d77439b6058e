import { type Rational, toNumber } from '../math/rational.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Convention } from '../model/conventions.js';
import { Refusal } from '../model/diagnostics.js';
import type { FigureOptions } from '../model/figure-options.js';
import type { SolvedFrame } from '../model/frame/frame-file.js';
import type { SolvedMember } from '../model/member.js';
import type { GivenPosition } from '../model/panels.js';
import type { Stroke } from '../model/scene.js';
import type { MemberSolution, Solution } from '../model/solution.js';
import type { Algebra, SymbolicSolution } from '../model/symbolic-solution.js';
import { PAGE_MARGIN } from '../placement/canvas.js';
import { widthOf } from '../placement/spots.js';
import { hasFraction, inline, type RichText } from '../typeset/rich-text.js';
import type { Face, Typeset } from '../typeset/types.js';
import { scaledTypeset, typeset } from '../typeset/typeset.js';
import type { AmountWriter, Notation } from './notation.js';
import { type Theme, WEIGHT } from './themes.js';

/** Panels are laid out for type of this size, and the finished figure is magnified to `figure.fontSize`. */
export const TYPE_SIZE = 10;
export const SMALL_TYPE = 9;

/** Where the beam lies across the page. */
export class XScale {
  readonly left: number;
  readonly right: number;
  readonly pointsPerUnit: number;

  constructor(left: number, right: number, length: Rational) {
    this.left = left;
    this.right = right;
    this.pointsPerUnit = (right - left) / toNumber(length);
  }

  x(at: Rational | number): number {
    return this.left + this.pointsPerUnit * (typeof at === 'number' ? at : toNumber(at));
  }
}

/** The options as one panel sees them: each position is known, and the panel is either blank or not. */
export type PanelOptions = Omit<FigureOptions<GivenPosition, GivenPosition>, 'blank' | 'convention'> & {
  readonly blank: boolean;
};

/** What any part of a figure needs to write its text: the units, the formulas and the options. */
export interface PageContext<F extends Algebra = Algebra> {
  readonly solved: SolvedMember | SolvedFrame;
  readonly options: PanelOptions;
  readonly convention: Convention;
  readonly theme: Theme;
  readonly notation: Notation<F>;
  readonly font: Face | undefined;
  readonly width: number;
  /** Where the diagrams' titles stand. A narrow figure has no room for them in the margin. */
  readonly titles: 'beside' | 'above';
  /** For a panel that is one diagram: the author's title, and the caption if that shares its line. */
  readonly heading?: { readonly title?: RichText; readonly caption?: RichText };
  /** The letter for a position, where that is not x: along a member of a frame it is s. */
  readonly variable?: string;
  /** The long formulas that the diagrams so far have named x₁, x₂ and so on. */
  readonly namedPlaces: string[];
}

/** One member, drawn on a level axis. */
export interface MemberContext extends PageContext<SymbolicSolution> {
  readonly solved: SolvedMember;
  readonly solution: MemberSolution;
  readonly notation: AmountWriter;
  readonly xScale: XScale;
}

/** Everything that a panel of a beam needs to draw itself. */
export interface FigureContext extends MemberContext {
  readonly solved: SolvedBeam;
  readonly solution: Solution;
}

/** What is known before the beam is laid on the page. */
export type Page = Omit<FigureContext, 'xScale' | 'titles' | 'namedPlaces'>;

/** Lists are centred under the beam, or else on the page. */
export function middleOf({ width, xScale }: { readonly width: number; readonly xScale?: XScale }): number {
  return xScale ? (xScale.left + xScale.right) / 2 : width / 2;
}

export function pen(color: string, weight: keyof typeof WEIGHT): Stroke {
  return { color, width: WEIGHT[weight] };
}

/** Type shrunk further than this would not be legible. */
const LEAST_SHRINK = 0.6;

/** Typesets lines of text. Text that is wider than the page, such as a long formula, is shrunk to fit. */
export function setText(
  context: Pick<PageContext, 'font' | 'width'>,
  lines: readonly RichText[],
  size = TYPE_SIZE,
): Typeset {
  const content = typeset(lines, size, context.font);
  const fit = (context.width - 2 * PAGE_MARGIN - 0.1) / widthOf(content);
  if (fit >= 1) return content;
  if (fit >= LEAST_SHRINK) return scaledTypeset(content, fit);
  const message = `the figure is too narrow for the label "${content.text.slice(0, 60)}"`;
  throw new Refusal(message, ['figure', 'width'], 'raise `figure.width`, or lower `figure.fontSize`');
}

/** The ways to typeset a text: first with built-up fractions, then on one line for where those do not fit. */
export function settingsOf(context: PageContext, text: RichText, size: number = TYPE_SIZE): Typeset[] {
  return (hasFraction(text) ? [text, inline(text)] : [text]).map((line) => setText(context, [line], size));
}
