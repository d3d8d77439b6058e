import pixelmatch from 'pixelmatch';
import type { Box } from '../geometry/plane.js';
import { LIMITS } from '../model/limits.js';
import { decodeImage, encodeImage, type Image } from './image.js';
import { changedRegions } from './regions.js';

/** pixelmatch's defaults forgive a missing hairline or a pale fill. These forgive nothing. */
const STRICT = { threshold: 0, includeAA: true } as const;
const PAINT = { alpha: 0.18, diffColor: [214, 31, 38], diffColorAlt: [0, 98, 214] } satisfies Parameters<
  typeof pixelmatch
>[5];

export type PngComparison =
  | { readonly outcome: 'same' | 'size' | 'damaged' }
  | {
      readonly outcome: 'pixels';
      readonly differingPixels: number;
      /** A PNG of the expected image, faded, with what became lighter in red and what became darker in blue. */
      readonly difference: Uint8Array;
    };

/** Compares two PNGs by their pixels, however each is encoded. It never throws: an unreadable one is `damaged`. */
export function comparePng(expected: Uint8Array, actual: Uint8Array): PngComparison {
  const [before, after] = [decodeImage(expected), decodeImage(actual)];
  if (!before || !after) return { outcome: 'damaged' };
  if (!isSameSize(before, after)) return { outcome: 'size' };
  const differingPixels = countDifferences(before, after);
  if (differingPixels === 0) return { outcome: 'same' };
  return { outcome: 'pixels', differingPixels, difference: encodeImage(drawDifference(before, after)!.image) };
}

export function isSameSize(a: Image, b: Image): boolean {
  return a.width === b.width && a.height === b.height;
}

/** The images are of one size. */
export function countDifferences(expected: Image, actual: Image): number {
  return pixelmatch(expected.pixels, actual.pixels, undefined, actual.width, actual.height, STRICT);
}

/** Images of two sizes are aligned at their top left corners. Nothing where together they cover too many pixels. */
export function drawDifference(expected: Image, actual: Image): { image: Image; regions: Box[] } | undefined {
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  if (width * height > LIMITS.imagePixels) return undefined;
  const [before, after] = [padded(expected, width, height), padded(actual, width, height)];
  const pixels = new Uint8Array(width * height * 4);
  pixelmatch(before, after, pixels, width, height, { ...STRICT, ...PAINT });
  const regions = changedRegions(new Uint32Array(before.buffer), new Uint32Array(after.buffer), width);
  return { image: { width, height, pixels }, regions };
}

/** A copy on a larger sheet of the colour of its first pixel, which in a figure is the background. */
function padded(image: Image, width: number, height: number): Uint8Array {
  const sheet = Buffer.alloc(width * height * 4, image.pixels.subarray(0, 4));
  const rowBytes = image.width * 4;
  for (let y = 0; y < image.height; y++) {
    sheet.set(image.pixels.subarray(y * rowBytes, (y + 1) * rowBytes), y * width * 4);
  }
  return sheet;
}
