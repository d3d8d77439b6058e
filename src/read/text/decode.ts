import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { LIMITS } from '../../model/limits.js';
import type { Report } from '../report.js';
import { type Place, type Source, sourceOf } from './source.js';

const NOT_TEXT = 'this is not a text file in UTF-8 or UTF-16';
const SAVE_AS_UTF8 = 'save the file as UTF-8';
/** What the decoder writes for bytes that are not in the encoding. */
const UNREADABLE = '\ufffd';

/** The text of a file, whatever its encoding and line ends. */
export function decode(name: string, input: string | Uint8Array, report: Report): Source {
  const start: Place = { source: sourceOf(name, ''), offset: 0 };
  if (isTooLarge(input)) {
    report.fail(start, `the file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB`, 'keep one beam in a file');
  }
  const source = sourceOf(name, tidy(typeof input === 'string' ? input : legacyHookDecode(input, yamlEncoding(input))));
  if (source.text.includes('\0')) report.fail(start, NOT_TEXT, SAVE_AS_UTF8);
  if (typeof input === 'string' || !source.text.includes(UNREADABLE) || isSound(input)) return source;
  const place = { source, offset: source.text.indexOf(UNREADABLE) };
  const marked = getBOMEncoding(input)?.toUpperCase();
  if (marked) {
    report.fail(place, `the file is marked as ${marked}, but this character is not`, `retype it, and ${SAVE_AS_UTF8}`);
  }
  if (yamlEncoding(input) !== 'utf-8') report.fail(start, NOT_TEXT, SAVE_AS_UTF8);
  return asWindows1252(input, source, report);
}

/** YAML's rule for a file with no byte-order mark, which must start with an ASCII character. */
function yamlEncoding([first, second]: Uint8Array): string {
  return first === 0 ? 'utf-16be' : second === 0 ? 'utf-16le' : 'utf-8';
}

/** A sound file may itself hold the mark for an unreadable character. */
function isSound(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(getBOMEncoding(bytes) ?? yamlEncoding(bytes), { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Where most of the file is UTF-8, only what was pasted into it is taken for Windows-1252. */
function asWindows1252(bytes: Uint8Array, { name, text: utf8 }: Source, report: Report): Source {
  const isMixed = utf8.replace(/[\0-\x7f\ufffd]/g, '').length >= utf8.split(UNREADABLE).length - 1;
  const text = legacyHookDecode(bytes, 'windows-1252').replace(/[^\0-\x7f]+/g, (run, at: number) => {
    const own = legacyHookDecode(bytes.subarray(at, at + run.length));
    return isMixed && !own.includes(UNREADABLE) ? own : run;
  });
  const source = sourceOf(name, tidy(text));
  if (!isMixed) checkWestern(source, report);
  const place = { source, offset: isMixed ? utf8.indexOf(UNREADABLE) : utf8.search(/[^\0-\x7f]/) };
  const subject = isMixed ? 'this character' : 'the file';
  report.warn(place, `${subject} is not UTF-8, so it was read as Windows-1252`, SAVE_AS_UTF8);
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

/** Evens out what an author cannot see: line ends, kinds of space, byte-order marks and the DOS end-of-file mark. */
function tidy(text: string): string {
  if (!/[^\n -~]/.test(text)) return text;
  return text
    .replace(/\r{1,2}\n|[\r\x85\u2028\u2029]/g, '\n')
    .replace(/[\ufeff\u200b\u2060]|\cZ$/g, '')
    .replace(/\p{Zs}/gu, ' ');
}
