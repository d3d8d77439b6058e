import { type RasterSource, rasterise } from '../../output/raster.js';

export default function drawPng(source: RasterSource): Uint8Array {
  return rasterise(source).png();
}
