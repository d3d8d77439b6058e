import { TRANSPARENT } from '../model/color.js';
import type { Scene } from '../model/scene.js';
import { DEFAULT_DPI } from './dpi.js';
import { pixelSize } from './pixel-size.js';
import { type Raster, type RasterSource, rasterise, rasteriseToPng } from './raster.js';
import { sceneToSvg } from './svg.js';

/** Throws a `Refusal` above the limit on pixels. */
export function rasterSource(scene: Scene, dpi: number): RasterSource {
  const size = pixelSize(scene, dpi);
  // The page is cut to whole pixels, not scaled to them, so that a figure that grows keeps the pixels that it had.
  // It stops just short of the bottom edge, which leaves the width alone to set the scale. The background fills the gap.
  const page = { width: (size.width * 72) / dpi, height: ((size.height - 0.5) * 72) / dpi };
  const svg = sceneToSvg({ ...scene, ...page, text: 'paths', followsPage: false }, size);
  return { svg, size, dpi, isTransparent: scene.background === TRANSPARENT };
}

export function rasteriseScene(scene: Scene, dpi: number = DEFAULT_DPI): Raster {
  return rasterise(rasterSource(scene, dpi));
}

export function sceneToPng(scene: Scene, dpi: number = DEFAULT_DPI): Buffer {
  return rasteriseToPng(rasterSource(scene, dpi));
}
