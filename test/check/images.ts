import { deflateSync } from 'node:zlib';
import { type PngChunk, writePngChunks } from '../../src/output/png-chunks.js';

type Paint = (x: number, y: number) => readonly number[];

export function paint(width: number, height: number, colourAt: Paint) {
  const pixels = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels.set([...colourAt(x, y), 255], (y * width + x) * 4);
  }
  return { width, height, pixels };
}

/** The start and the step, in x and y, of each pass of an interlaced PNG. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Encoding {
  colourType: number;
  depth?: number;
  interlaced?: boolean;
  chunks?: PngChunk[];
  /** Alters the compressed data. The chunk's own checksum is then made to fit. */
  spoil?: (data: Buffer) => Buffer;
}

/** Writes a PNG from the bytes of each pixel, straight from the specification, as an optimiser might. */
export function rawPng(width: number, height: number, bytesAt: Paint, encoding: Encoding) {
  const { colourType, depth = 8, interlaced = false, chunks = [], spoil = (data) => data } = encoding;
  const rows: number[] = [];
  for (const [left, top, across, down] of interlaced ? ADAM7 : [[0, 0, 1, 1]]) {
    for (let y = top; y < height && left < width; y += down) {
      rows.push(0);
      for (let x = left; x < width; x += across) rows.push(...bytesAt(x, y));
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, Number(interlaced)]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return writePngChunks([
    { type: 'IHDR', data: header },
    ...chunks,
    { type: 'IDAT', data: spoil(deflateSync(Buffer.from(rows))) },
    { type: 'IEND', data: Buffer.alloc(0) },
  ]);
}
