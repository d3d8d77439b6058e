import { BeamError } from '../model/diagnostics.js';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'the file would be too large',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

/** A fault in the paths or options given, or in writing a file. Its message is complete as it stands. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Why a file operation failed, in plain words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

/** A fault of a file as a whole. */
export function fileError(file: string, message: string): BeamError {
  return new BeamError([{ file, line: 1, column: 1, severity: 'error', message }]);
}

/** Whatever was thrown while working on one file, as diagnostics, so that the other files can go on. */
export function asBeamError(error: unknown, file: string): BeamError {
  if (error instanceof BeamError) return error;
  if (error instanceof UsageError) return fileError(file, error.message);
  return fileError(file, `beamfig failed on this file, which is a bug in beamfig: ${error}`);
}
