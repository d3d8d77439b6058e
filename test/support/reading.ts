import { expect } from 'vitest';
import { fractionText } from '../../src/math/rational.js';
import { BeamError } from '../../src/model/diagnostics.js';
import { readBeam } from '../../src/read/read-beam.js';
import { readStructure } from '../../src/read/read-file.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

/** A simple span of 6 m with no loads yet. */
export const SPAN = 'length: 6\nsupports: [{type: pin, at: 0}, {type: roller, at: 6}]\n';

/** Marks, in the text of a test, the place that a diagnostic must point to. */
const MARK = '▸';

export const solved = (source, options?) => solveStructure(readBeam(source, options));

/** Data with each fraction as text, so that it compares exactly and reads well in a diff. */
export function plain(value) {
  const replace = (_, one) => (typeof one?.d === 'bigint' ? fractionText(one) : one);
  return JSON.parse(JSON.stringify(value, replace));
}

/** All that a file says. */
export function meaning(source, options?) {
  const { title, description, tags, beam, figure, expectations } = readBeam(source, options);
  return plain({ title, description, tags, beam, figure, expectations });
}

/** The diagnostics of a file that must be refused. */
export function refusal(source, options?) {
  try {
    solved(source, options);
  } catch (error) {
    if (error instanceof BeamError) return error.diagnostics;
    throw error;
  }
  throw new Error('the file was accepted');
}

export function unmarked(marked: string) {
  return marked.replaceAll(MARK, '');
}

export function markedPlaces(marked: string) {
  return marked.split('\n').flatMap((text, index) => {
    const columns = [...text.matchAll(new RegExp(MARK, 'g'))].map((match, earlier) => match.index - earlier + 1);
    return columns.map((column) => ({ file: 'beam.yaml', line: index + 1, column, sourceLine: unmarked(text) }));
  });
}

function expectOne(diagnostics, severity, marked, cause, fix) {
  const hint = fix === undefined ? {} : { hint: expect.stringContaining(fix) };
  const wording = { severity, message: expect.stringContaining(cause), ...hint };
  expect(diagnostics).toMatchObject([{ ...markedPlaces(marked)[0], ...wording }]);
  expect(markedPlaces(marked)).toHaveLength(1);
}

/** The file has just one error: at the mark, with this cause and this fix. */
export function expectError(marked: string, cause: string, fix?: string) {
  expectOne(refusal(unmarked(marked)), 'error', marked, cause, fix);
}

/** As `expectError`, for a beam or a frame that is refused before it is solved. */
export function expectRefused(marked: string, cause: string, fix?: string) {
  let diagnostics = [];
  try {
    readStructure(unmarked(marked));
  } catch (error) {
    if (!(error instanceof BeamError)) throw error;
    diagnostics = error.diagnostics;
  }
  expectOne(diagnostics, 'error', marked, cause, fix);
}

export function expectWarning(marked: string, cause: string, fix?: string) {
  expectOne(readBeam(unmarked(marked)).warnings, 'warning', marked, cause, fix);
}
