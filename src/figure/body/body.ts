import { clamp, type Point, type Vertical } from '../../geometry/plane.js';
import { type Rational, toNumber, ZERO } from '../../math/rational.js';
import type { Canvas } from '../../placement/canvas.js';
import type { LabelRequest } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import type { FigureContext, XScale } from '../context.js';

/** The ways of writing `R_A = 42.5 kN`, from the widest to the narrowest. */
export type NameStyle = 'line' | 'two-lines' | 'name';

/** A value with a name. Where the beam is crowded, the name stands alone and the value goes into a key. */
export interface NamedLabel {
  /** `upright` is a vertical reaction; those form a row, and are all written in one style. */
  readonly kind: 'upright' | 'reaction' | 'property';
  /** Its place in the key, among those of reactions or of properties. */
  readonly order: number;
  /** Nothing, where a name alone would stand beside nothing. */
  request(style: NameStyle): LabelRequest | undefined;
  entry(): RichText | undefined;
}

export interface Letter {
  readonly request: LabelRequest;
  readonly isAtSupport: boolean;
}

/** The beam, or a piece cut from it, while it is being drawn. Its labels wait until all the ink is down. */
export class Body {
  readonly context: FigureContext;
  readonly canvas: Canvas;
  readonly xScale: XScale;
  readonly from: Rational;
  readonly to: Rational;
  readonly forceLabels: ((mayTurn: boolean) => LabelRequest)[] = [];
  readonly namedLabels: NamedLabel[] = [];
  readonly letters: Letter[] = [];
  readonly otherLabels: LabelRequest[] = [];
  /** The stretches of one depth, in points. A stiffer stretch is drawn deeper. */
  readonly steps: readonly { left: number; right: number; halfDepth: number }[];

  constructor(
    context: FigureContext,
    canvas: Canvas,
    xScale = context.xScale,
    from = ZERO,
    to = context.solution.beam.length,
  ) {
    this.context = context;
    this.canvas = canvas;
    this.xScale = xScale;
    this.from = from;
    this.to = to;

    const { stiffness, length } = context.solution.beam;
    const values = [...new Set(stiffness.map(({ value }) => toNumber(value)))].sort((a, b) => a - b);
    const parts = stiffness.length > 0 ? stiffness : [{ from: ZERO, to: length, value: ZERO }];
    this.steps = parts
      .filter((part) => part.from.lt(to) && part.to.gt(from))
      .map((part) => ({
        left: clamp(xScale.x(part.from), this.left, this.right),
        right: clamp(xScale.x(part.to), this.left, this.right),
        halfDepth: 2.1 + (values.length > 1 ? (1.7 * values.indexOf(toNumber(part.value))) / (values.length - 1) : 0),
      }));
  }

  get left(): number {
    return this.xScale.x(this.from);
  }

  get right(): number {
    return this.xScale.x(this.to);
  }

  /** What stands exactly at a cut goes with the part on the left. */
  carries(at: Rational): boolean {
    return at.lte(this.to) && (at.gt(this.from) || this.from.equals(0));
  }

  /** −1 at the beam's left end, 1 at its right end, 0 between. */
  endAt(at: Rational): -1 | 0 | 1 {
    return at.equals(0) ? -1 : at.equals(this.context.solution.beam.length) ? 1 : 0;
  }

  /** Half the beam's depth: the greatest between two x. */
  halfDepth(left: number, right: number = left): number {
    const near = this.steps.filter((step) => step.left <= right + 0.01 && step.right >= left - 0.01);
    return Math.max(2.1, ...near.map((step) => step.halfDepth));
  }

  surface(x: number, side: Vertical): Point {
    return { x, y: side * (this.halfDepth(x) + 0.35) };
  }

  /** How far from the axis the drawing reaches so far, within `halfWidth` of x. */
  reach(x: number, halfWidth: number, side: Vertical): number {
    return this.canvas.obstacles.reach(x - halfWidth, x + halfWidth, side);
  }
}
