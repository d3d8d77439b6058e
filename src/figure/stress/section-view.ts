import type { Point } from '../../geometry/plane.js';
import type { Canvas } from '../../placement/canvas.js';
import { labelNear } from '../../placement/nearby.js';
import type { LabelRequest } from '../../placement/spots.js';
import type { RichText } from '../../typeset/rich-text.js';
import { type FigureContext, SMALL_TYPE, settingsOf } from '../context.js';
import type { Outline } from './outline.js';

/** A canvas on which drawings stand side by side, all with the top face of the section at y = 0. */
export class SectionView {
  readonly labels: LabelRequest[] = [];

  /** `scale` is in points per unit of length. */
  constructor(
    readonly context: FigureContext,
    readonly canvas: Canvas,
    readonly outline: Outline,
    readonly scale: number,
  ) {}

  get height(): number {
    return this.outline.depth * this.scale;
  }

  label(text: RichText | undefined, anchor: Point, direction: Point, priority = 5): void {
    if (!text) return;
    const settings = settingsOf(this.context, text, SMALL_TYPE);
    this.labels.push(labelNear(settings, anchor, direction, { priority, color: this.context.theme.ink }));
  }
}
