import type { Path } from '../geometry/paths.js';
import type { Box, Point } from '../geometry/plane.js';
import type { PrintedValue } from './rich-text.js';

/** One object for each character of a face, so that output can cache by it. Sizes are in ems, y down. */
export interface Glyph {
  readonly advance: number;
  readonly box: Box;
  readonly outline: Path;
}

export interface Face {
  /** `custom` is the font that `figure.font` names. */
  readonly id: 'regular' | 'italic' | 'math' | 'custom';
  readonly family: string;
  /** The font file of a custom face, if a PDF can embed it. */
  readonly bytes?: Uint8Array;
  glyph(character: string): Glyph | undefined;
  /** In ems, added to the advance of the first character. */
  kerning(first: string, second: string): number;
}

/** Characters of one face and size on one baseline. Positions are relative to the label's origin. */
export interface GlyphRun {
  readonly text: string;
  readonly face: Face;
  readonly size: number;
  readonly y: number;
  /** One for each code point of `text`. */
  readonly glyphs: readonly { readonly glyph: Glyph; readonly x: number }[];
}

/** A piece of typeset text, relative to an origin at the left end of its baseline. */
export interface Typeset {
  /** What it says, in plain text. */
  readonly text: string;
  /** The numbers and formulas in it. */
  readonly values: readonly PrintedValue[];
  readonly runs: readonly GlyphRun[];
  /** Fraction bars and radical signs, as polygons to fill. */
  readonly rules: readonly (readonly Point[])[];
  /** Encloses all its ink. */
  readonly box: Box;
}
