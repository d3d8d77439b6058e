import type { BeamStiffness, Load } from './beam.js';
import type { BeamFile, SolvedBeam } from './beam-file.js';
import type { FigureOptions } from './figure-options.js';
import type { FrameFile, SolvedFrame } from './frame/frame-file.js';
import type { SolvedMember } from './member.js';
/** Any file that beamfig reads. */
export type StructureFile = BeamFile | FrameFile;

export type Solved = SolvedBeam | SolvedFrame;

export function isFrameFile(file: StructureFile): file is FrameFile {
  return 'frame' in file;
}

export function isFrame(solved: Solved): solved is SolvedFrame {
  return isFrameFile(solved.file);
}

export function isBeam(solved: SolvedMember | SolvedFrame): solved is SolvedBeam {
  return 'beam' in solved.file;
}

/** A member, and so a beam, is its own only member. */
export function membersOf(solved: SolvedMember | SolvedFrame): readonly SolvedMember[] {
  return 'members' in solved ? solved.members : [solved];
}

/** The loads as the file gives them. Those of a member are in its own axes. */
export function loadsOf(solved: SolvedMember | SolvedFrame): readonly Load[] {
  return 'members' in solved ? solved.solution.frame.loads.map(({ load }) => load) : solved.solution.beam.loads;
}

/** What says whether slopes and deflections are multiples of 1/EI. */
export function stiffnessOf(solved: SolvedMember | SolvedFrame): BeamStiffness {
  if (!('members' in solved)) return solved.solution.beam;
  const { hasStiffness, needsNoEI } = solved.solution.frame;
  return {
    stiffness: solved.members.flatMap(({ solution }) => solution.beam.stiffness),
    isRelative: !hasStiffness,
    needsNoEI,
  };
}

/** The same solution with other options for its figure. */
export function withFigure<S extends SolvedMember | SolvedFrame>(solved: S, changes: Partial<FigureOptions>): S {
  const changed = { ...solved, file: { ...solved.file, figure: { ...solved.file.figure, ...changes } } };
  return 'members' in solved ? { ...changed, members: solved.members.map((one) => withFigure(one, changes)) } : changed;
}
