import { Refusal } from '../model/diagnostics.js';
import { LIMITS } from '../model/limits.js';
import type { Scene } from '../model/scene.js';

export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** Throws a `Refusal` above the limit on pixels. */
export function pixelSize(scene: Scene, dpi: number): PixelSize {
  if (!(dpi > 0 && Number.isFinite(dpi))) throw new RangeError(`dpi must be a positive number, not ${dpi}`);
  const pixels = (points: number): number => Math.max(1, Math.round((points * dpi) / 72));
  const [width, height] = [pixels(scene.width), pixels(scene.height)];
  if (width * height > LIMITS.imagePixels) {
    throw new Refusal(
      `at ${dpi} dpi the image would be ${width} × ${height} pixels, above the limit of ${LIMITS.imagePixels / 1e6} million`,
      ['figure', 'width'],
      'lower the dpi or the width, or use SVG or PDF, which are sharp at any size',
    );
  }
  return { width, height };
}
