import { BeamError } from '../model/diagnostics.js';
import type { Solved, StructureFile } from '../model/structure.js';
import { isFrameFile } from '../model/structure.js';
import { solveFrame } from './frame/solve-frame.js';
import { solveBeam } from './solve-beam.js';
/** Solves a beam or a frame. Throws a `BeamError`. */
export function solveStructure(file: StructureFile): Solved {
  try {
    return isFrameFile(file) ? solveFrame(file) : solveBeam(file);
  } catch (error) {
    // The author sees the warnings of a file whether or not it can be solved.
    throw error instanceof BeamError ? new BeamError([...error.diagnostics, ...file.warnings]) : error;
  }
}
