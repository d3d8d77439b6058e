import { constants, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { LIMITS } from '../model/limits.js';
import { type PngChunk, readPngChunks, writePngChunks } from '../output/png-chunks.js';
import { CHANNELS, encodePng } from '../output/png-encode.js';

export interface Image {
  readonly width: number;
  readonly height: number;
  /** RGBA, row by row. */
  readonly pixels: Uint8Array;
}

/** An image ready for a report. */
export interface Picture {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** As small as it can be, since a golden is kept for years. */
export function encodeImage(image: Image, extra: readonly PngChunk[] = []): Buffer {
  return encodePng(image, image.pixels, extra, { level: constants.Z_BEST_COMPRESSION });
}

export function pictureOf(image: Image): Picture {
  return { png: encodeImage(image), width: image.width, height: image.height };
}

/** The pixels of any kind of PNG; nothing where it is damaged or above the limit on pixels. */
export function decodeImage(png: Uint8Array): Image | undefined {
  const chunks = readPngChunks(png);
  if (chunks?.[0]?.type !== 'IHDR') return undefined;
  try {
    return decodeChunks(chunks);
  } catch {
    return undefined;
  }
}

function decodeChunks(chunks: readonly PngChunk[]): Image | undefined {
  const header = chunks[0]!.data;
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, colourType = 0, compression, filtering, interlace] = header.subarray(8);
  const channels = CHANNELS[colourType];
  if (!channels || compression !== 0 || filtering !== 0) return undefined;
  if (width * height === 0 || width * height > LIMITS.imagePixels) return undefined;

  // pngjs would take data that is cut short or fails its checksum, so zlib vouches for it first.
  const size = (Math.ceil((width * channels * depth) / 8) + 1) * height;
  const data = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map((chunk) => chunk.data));
  const rows = inflateSync(data, { maxOutputLength: size + (interlace ? 8 * height + 64 : 0) });
  if (rows.length < size) return undefined;

  return { width, height, pixels: new Uint8Array(PNG.sync.read(writePngChunks(chunks)).data) };
}
