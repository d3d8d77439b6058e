import { arc, circle, type PathCommand, polygon } from '../../geometry/paths.js';
import type { Point, Vertical } from '../../geometry/plane.js';
import { BELOW, clamp } from '../../geometry/plane.js';
import { toNumber } from '../../math/rational.js';
import type { Section } from '../../model/section.js';

/** A section in doubles. Depths are measured down from its top face, and x from its axis of symmetry. */
export class Outline {
  readonly depth: number;
  readonly width: number;
  readonly centroid: number;
  /** The depths at which the width jumps. */
  readonly steps: readonly number[];
  private readonly layers: readonly { top: number; bottom: number; width: number }[];
  private readonly radii: readonly [outer: number, inner: number];

  constructor(private readonly section: Section) {
    const { d, t } = section.sizes;
    this.centroid = toNumber(section.top);
    this.depth = toNumber(section.top.add(section.bottom));
    let bottom = 0;
    this.layers = section.layers.map(({ width, height }) => {
      const top = bottom;
      bottom += toNumber(height);
      return { top, bottom, width: toNumber(width) };
    });
    this.steps = this.layers.slice(1).map(({ top }) => top);
    this.radii = d ? [toNumber(d) / 2, t ? toNumber(d) / 2 - toNumber(t) : 0] : [0, 0];
    this.width = Math.max(2 * this.radii[0], ...this.layers.map(({ width }) => width));
  }

  /** Q/(I·b): the shear stress at a depth for a shear force of 1. At a step, `side` says which width counts. */
  shearAt(depth: number, side: Vertical = BELOW): number {
    const I = toNumber(this.section.I);
    if (this.layers.length === 0) {
      const [outer, inner] = this.radii.map((radius) =>
        Math.sqrt(Math.max(0, radius ** 2 - (depth - this.centroid) ** 2)),
      ) as [number, number];
      return (outer ** 2 + outer * inner + inner ** 2) / (3 * I);
    }
    const moments = this.layers.map(({ top, bottom, width }) => {
      const end = clamp(depth, top, bottom);
      return width * (end - top) * (this.centroid - (top + end) / 2);
    });
    const layer =
      this.layers.find(({ bottom }) => (side === BELOW ? depth < bottom : depth <= bottom)) ?? this.layers.at(-1)!;
    return (
      Math.max(
        0,
        moments.reduce((a, b) => a + b),
      ) /
      (I * layer.width)
    );
  }

  /** In the section's own units. A hole runs the other way round, so that it is not filled. */
  path(): PathCommand[] {
    const { shape, sizes } = this.section;
    const [outer, inner] = this.radii;
    const centre = { x: 0, y: outer };
    if (outer > 0)
      return [...circle(centre, outer), ...(inner > 0 ? [...arc(centre, inner, 360, 0), ['Z'] as const] : [])];
    const side = (layers: Outline['layers'], sign: number): Point[] =>
      layers.flatMap(({ top, bottom, width }) => [top, bottom].map((y) => ({ x: (sign * width) / 2, y })));
    const ring = (layers: Outline['layers'], sign: number): PathCommand[] =>
      polygon(...side(layers, sign), ...side(layers, -sign).reverse());
    if (shape !== 'box') return ring(this.layers, 1);
    const hole = { ...this.layers[1]!, width: this.width - 2 * toNumber(sizes.t!) };
    return [...ring([{ top: 0, bottom: this.depth, width: this.width }], 1), ...ring([hole], -1)];
  }
}
