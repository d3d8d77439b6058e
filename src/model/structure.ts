import type { BeamFile, SolvedBeam } from './beam-file.js';
import type { FigureOptions } from './figure-options.js';
import type { FrameFile, SolvedFrame } from './frame/frame-file.js';
/** Any file that beamfig reads. */
export type StructureFile = BeamFile | FrameFile;

export type Solved = SolvedBeam | SolvedFrame;

export function isFrameFile(file: StructureFile): file is FrameFile {
  return 'frame' in file;
}

export function isFrame(solved: Solved): solved is SolvedFrame {
  return isFrameFile(solved.file);
}

/** The same solution with other options for its figure. */
export function withFigure<S extends Solved>(solved: S, changes: Partial<FigureOptions>): S {
  const changed = { ...solved, file: { ...solved.file, figure: { ...solved.file.figure, ...changes } } };
  return 'members' in solved ? { ...changed, members: solved.members.map((one) => withFigure(one, changes)) } : changed;
}
