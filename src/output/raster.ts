import { constants } from 'node:zlib';
import type { ResvgRenderOptions } from '@resvg/resvg-js';
import type { PixelSize } from './pixel-size.js';
import type { PngChunk } from './png-chunks.js';
import { resolutionChunk, textChunk } from './png-chunks.js';
import { encodePng } from './png-encode.js';
import { drawOnThread } from './raster-thread.js';
import { loadResvg } from './resvg.js';

/** A drawn image. resvg frees its memory only at garbage collection. */
export interface Raster extends PixelSize {
  /** RGBA, as a PNG holds it. Each call makes a copy. */
  pixels(): Buffer;
  /** Encodes it, with its resolution and with `text` as one text chunk for each keyword. */
  png(text?: Readonly<Record<string, string>>): Buffer;
}

// resvg's own `background` option would add a third to its time.
const OPTIONS: ResvgRenderOptions = { font: { loadSystemFonts: false }, logLevel: 'off' };

/** All that it takes to draw an image, as plain data that another thread can take. */
export interface RasterSource {
  readonly svg: string;
  readonly size: PixelSize;
  readonly dpi: number;
  readonly isTransparent: boolean;
}

/** For a caller that returns to its event loop between images. Only there does Node free them. */
export function rasterise(source: RasterSource): Raster {
  const { Resvg } = loadResvg();
  return rasterOf(new Resvg(source.svg, OPTIONS).render(), source);
}

/** The same on one of Node's own threads. A long run of these needs about a quarter less memory. */
export async function rasteriseInBackground(source: RasterSource): Promise<Raster> {
  return rasterOf(await loadResvg().renderAsync(source.svg, OPTIONS), source);
}

/** A PNG for any caller, even one that makes hundreds in a plain loop. */
export function rasteriseToPng(source: RasterSource): Buffer {
  return rasterOf({ pixels: drawOnThread(source.svg, source.size, OPTIONS) }, source).png();
}

function rasterOf(image: { readonly pixels: Buffer }, { size, dpi, isTransparent }: RasterSource): Raster {
  const pixels = (): Buffer => (isTransparent ? withStraightAlpha(image.pixels) : image.pixels);
  const chunks = (text: Readonly<Record<string, string>>): PngChunk[] => [
    resolutionChunk(dpi),
    ...Object.entries(text).map(([keyword, value]) => textChunk(keyword, value)),
  ];
  // Rows are mostly zeros, so looking for runs alone packs them nearly as well as a full search, and far sooner.
  // With less memory, zlib starts new codes more often, which suits text and hatching in turn.
  return {
    ...size,
    pixels,
    png: (text = {}) => encodePng(size, pixels(), chunks(text), { strategy: constants.Z_RLE, memLevel: 6 }),
  };
}

/** resvg keeps each colour multiplied by its alpha. A PNG does not. */
function withStraightAlpha(pixels: Buffer): Buffer {
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3]! / 255;
    if (alpha === 0 || alpha === 1) continue;
    for (let channel = at; channel < at + 3; channel++) pixels[channel] = Math.round(pixels[channel]! / alpha);
  }
  return pixels;
}
