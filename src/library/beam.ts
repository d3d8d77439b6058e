import { lazy } from '../math/lazy.js';
import type { SolvedBeam } from '../model/beam-file.js';
import type { Diagnostic } from '../model/diagnostics.js';
import { type ReadOptions, readBeam } from '../read/read-beam.js';
import { type ResultOptions, type Results, resultsOf } from '../results/results.js';
import { solveBeam } from '../solve/solve-beam.js';
import { Handles } from './handles.js';

/** A beam file that `read` has found valid. */
export interface Beam {
  readonly name: string;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly tags: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const beams = new Handles<Beam, () => SolvedBeam>('a beam from read()');

/** Reads the text or the bytes of a beam file. Throws a `BeamError` with everything that is wrong with it. */
export function read(source: string | Uint8Array, options: ReadOptions = {}): Beam {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('Expected the text or the bytes of a beam file');
  }
  const file = readBeam(source, options);
  const { name, title, description, tags, warnings } = file;
  return beams.issue(
    { name, title, description, tags, warnings },
    lazy(() => solveBeam(file)),
  );
}

/** The results, as `beamfig solve --json` gives them. Throws a `BeamError` for a beam that would move. */
export function solve(beam: Beam, options?: { readonly exact?: false; readonly symbolic?: false }): Results;
export function solve(beam: Beam, options: { readonly symbolic: true }): Results<string | null>;
export function solve(
  beam: Beam,
  options: { readonly exact: true; readonly symbolic?: false },
): Results<number | string>;
export function solve(beam: Beam, options: ResultOptions): Results<number | string | null>;
export function solve(beam: Beam, options: ResultOptions = {}): Results<number | string | null> {
  return resultsOf(solvedOf(beam), options);
}

/** A beam is solved once, whatever is asked of it. */
export function solvedOf(beam: Beam): SolvedBeam {
  return beams.contentOf(beam)();
}
