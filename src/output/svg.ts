import { createSVGWindow } from 'svgdom';
import { lazy } from '../math/lazy.js';
import type { Scene } from '../model/scene.js';
import { markupOf } from './svg-markup.js';
import { buildSvg, type PixelSize } from './svg-writer.js';

const svgWindow: () => Window = lazy(createSVGWindow);

/** In UTF-8, for one UTF-16 unit. */
const MOST_BYTES_A_UNIT = 3;
const encoder = new TextEncoder();
let scratch = new Uint8Array(0);

export function sceneToSvgElement(scene: Scene): Element {
  return buildSvg(scene, svgWindow());
}

/** A standalone SVG at its printed size, or at `pixels` for a rasteriser. */
export function sceneToSvg(scene: Scene, pixels?: PixelSize): string {
  return markupOf(buildSvg(scene, svgWindow(), pixels)).join('');
}

/** The same in UTF-8, for a file. It is quicker than encoding the joined text. */
export function sceneToSvgBytes(scene: Scene): Uint8Array {
  const pieces = markupOf(sceneToSvgElement(scene));
  const most = MOST_BYTES_A_UNIT * pieces.reduce((total, piece) => total + piece.length, 0);
  if (scratch.length < most) scratch = new Uint8Array(most);
  let length = 0;
  for (const piece of pieces) length += encoder.encodeInto(piece, scratch.subarray(length)).written;
  return scratch.slice(0, length);
}
