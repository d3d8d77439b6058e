import { inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
/** The signature and the IHDR chunk, which must come first. */
const HEADER_BYTES = 33;
const METRES_PER_INCH = 0.0254;
const MOST_TEXT_BYTES = 2 ** 24;

const CRC_TABLE: Int32Array = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export interface PngChunk {
  readonly type: string;
  readonly data: Buffer;
}

/** The chunks of a PNG, or nothing where it is cut short or fails a checksum. */
export function readPngChunks(png: Uint8Array): PngChunk[] | undefined {
  const bytes = Buffer.from(png.buffer, png.byteOffset, png.byteLength);
  if (!bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return undefined;
  const chunks: PngChunk[] = [];
  for (let start = SIGNATURE.length; start + 12 <= bytes.length; ) {
    const end = start + 8 + bytes.readUInt32BE(start);
    if (end + 4 > bytes.length || crc32(bytes.subarray(start + 4, end)) !== bytes.readUInt32BE(end)) return undefined;
    const type = bytes.toString('latin1', start + 4, start + 8);
    chunks.push({ type, data: bytes.subarray(start + 8, end) });
    if (type === 'IEND') return chunks;
    start = end + 4;
  }
  return undefined;
}

export function writePngChunks(chunks: readonly PngChunk[]): Buffer {
  return Buffer.concat([SIGNATURE, ...chunks.map(chunkBytes)]);
}

/** Adds chunks straight after the header. */
export function withPngChunks(png: Uint8Array, chunks: readonly PngChunk[]): Buffer {
  return Buffer.concat([png.subarray(0, HEADER_BYTES), ...chunks.map(chunkBytes), png.subarray(HEADER_BYTES)]);
}

/** The resolution, by which a word processor places the image at its true size. */
export function resolutionChunk(dpi: number): PngChunk {
  const data = Buffer.alloc(9);
  const perMetre = Math.round(dpi / METRES_PER_INCH);
  data.writeUInt32BE(perMetre, 0);
  data.writeUInt32BE(perMetre, 4);
  data[8] = 1;
  return { type: 'pHYs', data };
}

/** What `resolutionChunk` stored, as the shortest number that gives it: the chunk counts whole dots a metre. */
export function findPngResolution(chunks: readonly PngChunk[]): number | undefined {
  const data = chunks.find(({ type }) => type === 'pHYs')?.data;
  if (data?.length !== 9 || data[8] !== 1) return undefined;
  const dpi = data.readUInt32BE(0) * METRES_PER_INCH;
  const roundings = [0, 1, 2].map((places) => Number(dpi.toFixed(places)));
  return roundings.find((rounding) => Math.abs(rounding - dpi) < METRES_PER_INCH);
}

/** UTF-8 text under an ASCII keyword. */
export function textChunk(keyword: string, text: string): PngChunk {
  return { type: 'iTXt', data: Buffer.concat([textPrefix(keyword), Buffer.from(text)]) };
}

export function isTextChunk({ type, data }: PngChunk, keyword: string): boolean {
  return ['tEXt', 'zTXt', 'iTXt'].includes(type) && data.toString('latin1', 0, keyword.length + 1) === `${keyword}\0`;
}

/** What `textChunk` stored under a keyword, also where another program has changed the kind of chunk. */
export function findPngText(chunks: readonly PngChunk[], keyword: string): string | undefined {
  const chunk = chunks.find((candidate) => isTextChunk(candidate, keyword));
  if (!chunk) return undefined;
  const rest = chunk.data.subarray(keyword.length + 1);
  if (chunk.type === 'tEXt') return rest.toString('latin1');
  if (chunk.type === 'zTXt') return inflateText(rest.subarray(1))?.toString('latin1');
  const text = rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
  return (rest[0] === 0 ? text : inflateText(text))?.toString('utf8');
}

function inflateText(data: Buffer): Buffer | undefined {
  try {
    return inflateSync(data, { maxOutputLength: MOST_TEXT_BYTES });
  } catch {
    return undefined;
  }
}

/** The keyword, then: its end, not compressed, no method, no language, no translated keyword. */
function textPrefix(keyword: string): Buffer {
  return Buffer.from(`${keyword}\0\0\0\0\0`, 'latin1');
}

function chunkBytes({ type, data }: PngChunk): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** `zlib.crc32` came only in Node 20.15. */
function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
