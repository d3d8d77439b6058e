// Plain geometry in points, x to the right and y down from the top left corner. Colours are `#rrggbb`.

export type PathCommand =
  | readonly ['M', x: number, y: number]
  | readonly ['L', x: number, y: number]
  | readonly ['Q', x1: number, y1: number, x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly PathCommand[];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Stroke {
  readonly color: string;
  readonly width: number;
  readonly dash?: readonly number[];
  /** Round caps and joins. Without it, caps are butt and joins are mitred, with a limit of 4. */
  readonly round?: boolean;
}

export interface PathMark {
  readonly kind: 'path';
  /** Its class in the SVG: `curve`, `axis`, `hatch`, `guide`, `support`, `load`, … */
  readonly role: string;
  readonly path: Path;
  readonly stroke?: Stroke;
  /** Filled by the non-zero rule. */
  readonly fill?: string;
}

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
  /** The font file of a custom face, for output that embeds it. */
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
  readonly runs: readonly GlyphRun[];
  /** Fraction bars. */
  readonly rules: readonly Box[];
  /** Encloses all its ink. */
  readonly box: Box;
}

export interface LabelMark {
  readonly kind: 'label';
  readonly x: number;
  readonly y: number;
  readonly color: string;
  readonly content: Typeset;
  /** A quarter turn about the origin, so that it reads upward: its point (u, v) lands at (x + v, y − u). */
  readonly turned?: boolean;
}

export type Mark = PathMark | LabelMark;

export interface ScenePanel {
  /** Its `data-panel` in the SVG. */
  readonly name: string;
  /** In painting order. */
  readonly marks: readonly Mark[];
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly title: string;
  /** The results in words. */
  readonly description: string;
  readonly background: string;
  /** Whether SVG and PDF write labels as outlines or as editable text. PNG always draws the outlines. */
  readonly text: 'paths' | 'text';
  /** The faint lines that join the panels, painted under them. */
  readonly guides: readonly PathMark[];
  readonly panels: readonly ScenePanel[];
  /** The x of the beam's left and right ends. */
  readonly beamSpan: { readonly left: number; readonly right: number };
}
