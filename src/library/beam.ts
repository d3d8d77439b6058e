import { lazy } from '../math/lazy.js';
import type { Diagnostic } from '../model/diagnostics.js';
import type { Solved } from '../model/structure.js';
import { isFrameFile } from '../model/structure.js';
import type { ReadOptions } from '../read/read-beam.js';
import { readStructure } from '../read/read-file.js';
import { resultsOf } from '../results/json.js';
import type { AnyResults, FrameResults, ResultOptions, Results } from '../results/json-types.js';
import { solveStructure } from '../solve/solve-structure.js';
import { Handles } from './handles.js';

/** A file that `read` has found valid. It holds a beam, unless `isFrame` says otherwise. */
export interface Beam {
  readonly name: string;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly tags: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** A frame or a truss. */
export interface Frame extends Beam {
  readonly isFrame: true;
}

const beams = new Handles<Beam, () => Solved>('a beam from read()');

/** Reads the text or the bytes of a beam file or a frame file. Throws a `BeamError` with everything that is wrong with it. */
export function read(source: string | Uint8Array, options: ReadOptions = {}): Beam {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('Expected the text or the bytes of a beam file');
  }
  const file = readStructure(source, options);
  const { name, title, description, tags, warnings } = file;
  return beams.issue(
    { name, title, description, tags, warnings, ...(isFrameFile(file) && { isFrame: true }) },
    lazy(() => solveStructure(file)),
  );
}

/** Whether a file holds a frame, for which `solve` gives `FrameResults`. */
export function isFrame(beam: Beam): beam is Frame {
  return 'isFrame' in beam;
}

/** The results, as `beamfig solve --json` gives them. Throws a `BeamError` for a structure that would move. */
export function solve(frame: Frame, options?: { readonly exact?: false; readonly symbolic?: false }): FrameResults;
export function solve(frame: Frame, options: ResultOptions): FrameResults<number | string | null>;
export function solve(beam: Beam, options?: { readonly exact?: false; readonly symbolic?: false }): Results;
export function solve(beam: Beam, options: { readonly symbolic: true }): Results<string | null>;
export function solve(
  beam: Beam,
  options: { readonly exact: true; readonly symbolic?: false },
): Results<number | string>;
export function solve(beam: Beam, options: ResultOptions): Results<number | string | null>;
export function solve(beam: Beam, options: ResultOptions = {}): AnyResults {
  return resultsOf(solvedOf(beam), options);
}

/** A beam is solved once, whatever is asked of it. */
export function solvedOf(beam: Beam): Solved {
  return beams.contentOf(beam)();
}
