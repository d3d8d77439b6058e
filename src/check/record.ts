import type { Solved } from '../model/structure.js';
import { isFrame } from '../model/structure.js';
import { findPngText, isTextChunk, type PngChunk, textChunk } from '../output/png-chunks.js';
import { isPrinted, type Printed } from './printed.js';
import {
  frameValues,
  isNamedValues,
  isPrincipalValues,
  type NamedValues,
  type PrincipalValues,
  principalValues,
} from './values.js';

const KEYWORD = 'beamfig';

/** Raised only if a key changes its meaning. A record of another version is left alone, as if it were not there. */
const VERSION = 1;

/** Those of a beam, or those of a frame. */
export type RecordedValues = PrincipalValues | NamedValues;

export function recordedValues(solved: Solved): RecordedValues {
  return isFrame(solved) ? frameValues(solved) : principalValues(solved);
}

/** What `check --update` keeps in a golden. Having one is what marks a file as written by it. */
export interface GoldenRecord {
  /** The way from the golden's folder to its beam's folder, with `/`. The two files share a name. */
  readonly beamFolder: string;
  readonly values?: RecordedValues;
  /** The goldens of early releases lack it. */
  readonly printed?: Printed;
}

export function recordChunk({ beamFolder, values, printed }: GoldenRecord): PngChunk {
  const json = JSON.stringify({ golden: VERSION, beamFolder, values, printed });
  // ASCII survives programs that move the text to a Latin-1 chunk.
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return textChunk(KEYWORD, json.replace(/[^ -~]/g, escaped));
}

export function findRecord(chunks: readonly PngChunk[]): GoldenRecord | undefined {
  try {
    const { golden, beamFolder, values, printed } = JSON.parse(findPngText(chunks, KEYWORD) ?? '{}');
    if (golden !== VERSION || typeof beamFolder !== 'string') return undefined;
    if (!isPrincipalValues(values) && !isNamedValues(values)) return { beamFolder };
    return isPrinted(printed) ? { beamFolder, values, printed } : { beamFolder, values };
  } catch {
    return undefined;
  }
}

/** The same image with another record. */
export function replaceRecord(chunks: readonly PngChunk[], record: GoldenRecord): PngChunk[] {
  return chunks.map((chunk) => (isTextChunk(chunk, KEYWORD) ? recordChunk(record) : chunk));
}
