import type { Scene } from '../model/scene.js';
import { markupOf } from './svg-markup.js';
import { buildSvg } from './svg-writer.js';

/** The figure as an element of the current page. */
export function sceneToSvgElement(scene: Scene): Element {
  return buildSvg(scene, window);
}

/** A standalone SVG, written through the page's DOM in place of svgdom. */
export function sceneToSvg(scene: Scene): string {
  return markupOf(sceneToSvgElement(scene)).join('');
}
