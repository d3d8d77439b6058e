import { closeSync, openSync, readSync } from 'node:fs';
import { LIMITS } from '../model/limits.js';
import { causeOf, fileError } from './file-error.js';

/** One byte more than the reader accepts: enough for it to refuse a huge file, which is never read to its end. */
const BYTES_READ: number = LIMITS.fileBytes + 1;

let scratch: Buffer | undefined;

/** The bytes of a beam or config file. Throws a `BeamError`. */
export function readSource(path: string, name: string): Uint8Array {
  scratch ??= Buffer.allocUnsafe(BYTES_READ);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    let length = 0;
    for (let count = 1; count > 0 && length < BYTES_READ; length += count) {
      count = readSync(descriptor, scratch, length, BYTES_READ - length, null);
    }
    return new Uint8Array(scratch.subarray(0, length));
  } catch (error) {
    throw fileError(name, `cannot read this file: ${causeOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= BYTES_READ) break;
  }
  return new Uint8Array(Buffer.concat(chunks));
}
