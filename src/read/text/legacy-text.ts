export interface LegacyText {
  readonly text: string;
  /** The offset of the first character that was taken for Windows-1252. */
  readonly firstGuess: number;
  /** Mostly UTF-8, as when text in another encoding has been pasted in. */
  readonly isMixed: boolean;
}

/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** In text of one character a byte: a run of sequences with the form of UTF-8, or else one byte beyond ASCII. */
const BEYOND_ASCII =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000})|[\x80-\xff]/g;

/** Reads bytes that are not valid UTF-8 as Windows-1252: only the stray ones, where the rest is mostly UTF-8. */
export function decodeLegacy(bytes: Uint8Array): LegacyText {
  let raw = '';
  for (const byte of bytes) raw += String.fromCharCode(byte);
  const decoder = new TextDecoder();
  const decoded = decoder.decode(bytes);
  const strays = decoded.length - decoded.replaceAll('\ufffd', '').length;
  const isMixed = decoded.replace(/[\0-\x7f\ufffd]+/g, '').length >= strays;
  if (!isMixed) return { text: windows1252(raw), firstGuess: Math.max(0, raw.search(/[^\0-\x7f]/)), isMixed };
  const text = raw.replace(BEYOND_ASCII, (match: string, run: string | undefined, at: number) =>
    run ? decoder.decode(bytes.subarray(at, at + run.length)) : windows1252(match),
  );
  return { text, firstGuess: Math.max(0, decoded.indexOf('\ufffd')), isMixed };
}

function windows1252(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}
