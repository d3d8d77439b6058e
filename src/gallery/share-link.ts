import { deflateSync, Inflate } from 'fflate';
import { messages } from '../messages/index.js';

// A shared link is `playground.html#v1.<data>`: the beam file as UTF-8, raw DEFLATE, base64url with no padding.
// People keep these links, so version 1 is read for ever; another encoding takes another number.

/** A link that holds no beam, with the reason in words for the reader. */
export class ShareLinkError extends Error {
  override readonly name = 'ShareLinkError';
}

/** DEFLATE expands about a thousandfold at most, so a piece this long cannot overshoot the limit by much. */
const PIECE_BYTES = 256;

/** The fragment for a beam file, without its `#`. */
export function encodeFragment(source: string): string {
  const packed = deflateSync(new TextEncoder().encode(source), { level: 9 });
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The beam file in a fragment. Unpacking stops as soon as the file is longer than `maxBytes`. */
export function decodeFragment(fragment: string, maxBytes: number): string {
  const say = messages().playground;
  const [, version, data] = /^v(\d+)\.([\w-]+)$/.exec(fragment) ?? [];
  if (data === undefined) throw new ShareLinkError(say.damagedLink);
  if (version !== '1') throw new ShareLinkError(say.laterLink);
  try {
    const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
    return unpackText(
      Uint8Array.from(binary, (character) => character.charCodeAt(0)),
      maxBytes,
    );
  } catch (error) {
    throw error instanceof ShareLinkError ? error : new ShareLinkError(say.damagedLink);
  }
}

function unpackText(packed: Uint8Array, maxBytes: number): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((bytes) => {
    size += bytes.length;
    if (size > maxBytes) throw new ShareLinkError(messages().playground.largeLink);
    text += decoder.decode(bytes, { stream: true });
  });
  for (let start = 0; start < packed.length; start += PIECE_BYTES) {
    inflate.push(packed.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= packed.length);
  }
  return text + decoder.decode();
}
