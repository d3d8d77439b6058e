import { LIMITS } from '../model/limits.js';
import type { Scene } from '../model/scene.js';
import type { Image } from './image.js';

/** Enough to show every change of a digit or a hairline, at a third of the bytes of a print resolution. */
export const GOLDEN_DPI: number = 150;

/** Below this, text is a smudge, and the image guards nothing. */
export const LEAST_DPI: number = 36;

/** The resolution that a golden records, if the figure can be drawn at it. */
export function usableDpi(dpi: number | undefined, scene: Scene): number | undefined {
  if (dpi === undefined || dpi < LEAST_DPI) return undefined;
  return pixels(scene.width, dpi) * pixels(scene.height, dpi) <= LIMITS.imagePixels ? dpi : undefined;
}

/** The whole number of dots an inch at which the figure has the size of a golden that an optimiser has stripped. */
export function fittingDpi({ width, height }: Image, scene: Scene): number | undefined {
  const dpi = Math.round((width * 72) / scene.width);
  const fits = pixels(scene.width, dpi) === width && pixels(scene.height, dpi) === height;
  return fits ? usableDpi(dpi, scene) : undefined;
}

function pixels(points: number, dpi: number): number {
  return Math.round((points * dpi) / 72);
}
