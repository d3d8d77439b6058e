import { deflateSync, type ZlibOptions } from 'node:zlib';
import type { PixelSize } from './pixel-size.js';
import { type PngChunk, writePngChunks } from './png-chunks.js';

const GREY = 0;
const RGB = 2;
const RGBA = 6;
/** The channels of each colour type. */
export const CHANNELS: Readonly<Record<number, number>> = { [GREY]: 1, [RGB]: 3, 3: 1, 4: 2, [RGBA]: 4 };
/** The filter that stores each row as its difference from the one above, which makes vertical hatching nearly free. */
const UP = 2;

/** A small lossless PNG with one channel where the image is all grey, three where it is opaque, and four otherwise. */
export function encodePng(
  { width, height }: PixelSize,
  pixels: Uint8Array,
  extra: readonly PngChunk[],
  compression: ZlibOptions,
): Buffer {
  const [colourType, rows] = fewestChannels(pixels.byteOffset % 4 === 0 ? pixels : Uint8Array.from(pixels), width);
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, colourType, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return writePngChunks([
    { type: 'IHDR', data: header },
    ...extra,
    { type: 'IDAT', data: deflateSync(rows, compression) },
    { type: 'IEND', data: Buffer.alloc(0) },
  ]);
}

/** Most figures are grey, so that is tried first. A wrong guess stops at the first pixel that needs more. */
function fewestChannels(pixels: Uint8Array, width: number): [colourType: number, rows: Uint8Array] {
  const grey = filteredRows(pixels, width, GREY);
  if (grey) return [GREY, grey];
  const opaque = filteredRows(pixels, width, RGB);
  return opaque ? [RGB, opaque] : [RGBA, filteredRows(pixels, width, RGBA)!];
}

/** Each row starts with its filter. A pixel that equals the one above stays zero. Nothing if the type cannot hold a pixel. */
function filteredRows(pixels: Uint8Array, width: number, colourType: number): Uint8Array | undefined {
  const channels = CHANNELS[colourType]!;
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  const rowBytes = 1 + width * channels;
  const rows = new Uint8Array((words.length / width) * rowBytes);
  for (let start = 0; start < rows.length; start += rowBytes) rows[start] = UP;
  for (let at = nextChange(words, width, 0); at < words.length; at = nextChange(words, width, at + 1)) {
    if (!canHold(colourType, pixels, 4 * at)) return undefined;
    const to = at * channels + Math.floor(at / width) + 1;
    for (let channel = 0; channel < channels; channel++) {
      rows[to + channel] = pixels[4 * at + channel]! - (at < width ? 0 : pixels[4 * (at - width) + channel]!);
    }
  }
  return rows;
}

/** The first pixel from `start` on that differs from the one above it, or has none above it. */
function nextChange(words: Int32Array, width: number, start: number): number {
  let at = start;
  if (at >= width) while (at < words.length && words[at] === words[at - width]) at++;
  return at;
}

function canHold(colourType: number, pixels: Uint8Array, at: number): boolean {
  if (colourType === RGBA) return true;
  return (
    pixels[at + 3] === 0xff && (colourType === RGB || (pixels[at] === pixels[at + 1] && pixels[at] === pixels[at + 2]))
  );
}
