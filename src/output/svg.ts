import { createSVGWindow } from 'svgdom';
import { lazy } from '../math/lazy.js';
import type { Scene } from '../model/scene.js';
import { markupOf } from './svg-markup.js';
import { buildSvg, type PixelSize } from './svg-writer.js';

const svgWindow: () => Window = lazy(createSVGWindow);

export function sceneToSvgElement(scene: Scene): Element {
  return buildSvg(scene, svgWindow());
}

/** A standalone SVG at its printed size, or at `pixels` for a rasteriser. */
export function sceneToSvg(scene: Scene, pixels?: PixelSize): string {
  return `${markupOf(buildSvg(scene, svgWindow(), pixels))}\n`;
}
