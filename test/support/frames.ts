import { readStructure } from '../../src/read/read-file.js';
import { resultsOf } from '../../src/results/json.js';
import { solveStructure } from '../../src/solve/solve-structure.js';

/** `file` is the text of a frame file, or its data. */
export function solvedFrame(file, options = {}) {
  return solveStructure(readStructure(typeof file === 'string' ? file : JSON.stringify(file, null, 1), options));
}

export function frameResults(file, options = {}) {
  return resultsOf(solvedFrame(file), options);
}
