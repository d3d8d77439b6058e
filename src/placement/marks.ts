import type { Path } from '../geometry/paths.js';
import type { Typeset } from '../typeset/types.js';

// Plain geometry in points, x to the right and y down from the top left corner. Colours are `#rrggbb`.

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
  /** The member of a frame that it belongs to: its `data-member` in the SVG. */
  readonly member?: string;
}

export interface LabelMark {
  readonly kind: 'label';
  readonly x: number;
  readonly y: number;
  readonly color: string;
  readonly content: Typeset;
  /** How far the text is turned about (x, y), in degrees counter-clockwise. At 90 it reads upward. */
  readonly turned?: number;
}

export type Mark = PathMark | LabelMark;
