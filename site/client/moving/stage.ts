import type { MovingView } from '../../../src/gallery/moving-data.js';
import { find } from '../dom.js';
import { drawLoads } from './draw-loads.js';
import { Plots } from './draw-plots.js';
import type { Reader } from './reader.js';
import type { Loading } from './statics.js';
import { polyline, shape } from './svg.js';

/** As in figure.css. */
const PHONE = matchMedia('screen and (max-width: 36rem)');
/** In pixels above the picture of the beam. */
const HEADROOM = 64;

/** The picture of the beam, with the loads drawn on it and the plots below it. It is drawn in the screen's own pixels. */
export class Stage {
  readonly box: HTMLElement;
  private readonly svg = shape('svg', { class: 'overlay', 'aria-hidden': 'true' });

  constructor(
    figure: HTMLElement,
    private readonly moving: MovingView,
  ) {
    this.box = find('.figure-box', figure);
    this.box.style.paddingTop = `${HEADROOM}px`;
    this.box.append(this.svg);
  }

  /** The pixels that one unit of length takes. */
  get scale(): number {
    const { left, right } = this.face;
    return ((right - left) * this.box.clientWidth) / this.moving.points.at(-1)!;
  }

  /** From the left of the picture. */
  readonly across = (x: number): number => this.face.left * this.box.clientWidth + x * this.scale;

  placeUnder({ clientX }: PointerEvent): number {
    return (clientX - this.box.getBoundingClientRect().left - this.across(0)) / this.scale;
  }

  draw(loading: Loading, reader: Reader): void {
    const { clientWidth } = this.box;
    const [start, scale] = [this.across(0), this.scale];
    const across = (x: number): number => start + x * scale;
    const plots = new Plots(this.moving, loading, reader, across);
    const places =
      this.moving.mover === 'lane'
        ? [loading.stance.front]
        : [...loading.axles.map(({ at }) => at), ...(loading.patch ?? [])];
    const guides = places
      .filter((x) => x >= 0 && x <= loading.length)
      .map((x) =>
        polyline('guide', [
          [across(x), 0],
          [across(x), plots.height],
        ]),
      );
    const lowered = (y: number, shapes: SVGElement[]): SVGElement =>
      shape('g', { transform: `translate(0 ${HEADROOM + y})` }, ...shapes);
    this.box.style.paddingBottom = `${plots.height + 4}px`;
    this.svg.replaceChildren(
      lowered(this.face.foot * clientWidth, [...guides, ...plots.shapes]),
      lowered(this.face.top * clientWidth, drawLoads(this.moving, loading, across)),
    );
  }

  private get face(): MovingView['faces']['wide'] {
    return this.moving.faces[PHONE.matches ? 'narrow' : 'wide'];
  }
}
