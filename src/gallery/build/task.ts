import { asBeamError } from '../../files/file-error.js';
import type { Input } from '../../files/find/inputs.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { BeamEntry } from '../site-data.js';

export interface BeamTask {
  readonly id: number;
  readonly input: Input;
  readonly slug: string;
  readonly set: readonly string[];
  /** The path of the build folder. */
  readonly folder: string;
}

export interface BeamOutcome {
  /** Absent for a broken beam. */
  readonly entry?: BeamEntry;
  readonly diagnostics: readonly Diagnostic[];
}

export function failedOutcome({ input }: BeamTask, error: unknown): BeamOutcome {
  return { diagnostics: asBeamError(error, input.name).diagnostics };
}
