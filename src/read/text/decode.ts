import { LIMITS } from '../../model/limits.js';
import type { Report } from '../report.js';
import { decodeLegacy } from './legacy-text.js';
import { type Place, type Source, sourceOf } from './source.js';

const SAVE_AS_UTF8 = 'save the file as UTF-8';

/** The text of a file, whatever its encoding and line ends. */
export function decode(name: string, input: string | Uint8Array, report: Report): Source {
  const start: Place = { source: sourceOf(name, ''), offset: 0 };
  if (isTooLarge(input)) {
    report.fail(start, `the file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB`, 'keep one beam in a file');
  }
  const text = typeof input === 'string' ? input : decodeUnicode(input);
  if (text === undefined && hasByteOrderMark(input as Uint8Array)) reportDamage(name, input as Uint8Array, report);
  const legacy = text === undefined ? decodeLegacy(input as Uint8Array) : undefined;
  const source = sourceOf(name, tidy(text ?? legacy!.text));
  if (source.text.includes('\0')) report.fail(start, 'this is not a text file in UTF-8 or UTF-16', SAVE_AS_UTF8);
  if (legacy) {
    if (!legacy.isMixed) checkWestern(source, report);
    const place = { source, offset: tidy(legacy.text.slice(0, legacy.firstGuess)).length };
    const subject = legacy.isMixed ? 'this character' : 'the file';
    report.warn(place, `${subject} is not UTF-8, so it was read as Windows-1252`, SAVE_AS_UTF8);
  }
  return source;
}

/** Western text has no long runs of accents, but that is how Cyrillic, Greek or Chinese looks in Windows-1252. */
function checkWestern(source: Source, report: Report): void {
  for (const { 0: run, index } of source.text.matchAll(/[^\0-\x7f]{4,}/g)) {
    if (new Set(run).size < 3) continue;
    const message = 'the file is not UTF-8, and this text does not look like Windows-1252';
    report.fail({ source, offset: index }, message, SAVE_AS_UTF8);
  }
}

function isTooLarge(input: string | Uint8Array): boolean {
  if (input.length > LIMITS.fileBytes) return true;
  if (typeof input !== 'string' || input.length * 3 <= LIMITS.fileBytes) return false;
  return new TextEncoder().encode(input).length > LIMITS.fileBytes;
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(unicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** YAML starts with a byte-order mark or an ASCII character, so the first two bytes tell. */
function unicodeEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function hasByteOrderMark([first, second]: Uint8Array): boolean {
  return [0xefbb, 0xfffe, 0xfeff].includes((first ?? 0) * 256 + (second ?? 0));
}

/** A file that says it is Unicode is not to be read as anything else. */
function reportDamage(name: string, bytes: Uint8Array, report: Report): never {
  const encoding = unicodeEncoding(bytes);
  const source = sourceOf(name, tidy(new TextDecoder(encoding).decode(bytes)));
  const place = { source, offset: Math.max(0, source.text.indexOf('\ufffd')) };
  return report.fail(
    place,
    `the file is marked as ${encoding.toUpperCase()}, but this character is not`,
    `retype it, and ${SAVE_AS_UTF8}`,
  );
}

/** Evens out what an author cannot see: line ends, kinds of space, byte-order marks and the DOS end-of-file mark. */
function tidy(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text
    .replace(/\r{1,2}\n|[\r\x85\u2028\u2029]/g, '\n')
    .replace(/[\ufeff\u200b\u2060]|\cZ$/g, '')
    .replace(/\p{Zs}/gu, ' ');
}
