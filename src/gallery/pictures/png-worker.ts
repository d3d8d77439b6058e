import { setImmediate } from 'node:timers/promises';
import { type RasterSource, rasterise } from '../../output/raster.js';

let queue: Promise<unknown> = Promise.resolve();

/** Each image waits for its own turn of the event loop, because only there is the memory of earlier ones freed. */
export default function drawPng(source: RasterSource): Promise<Uint8Array> {
  const png = queue.then(() => setImmediate()).then(() => rasterise(source).png());
  queue = png.catch(() => {});
  return png;
}
