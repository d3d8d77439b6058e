/** A place in a beam file, as keys and list indices: `['loads', 2, 'at']`. */
export type KeyPath = readonly (string | number)[];

export interface SourcePosition {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** The text of that line, as written. */
  readonly sourceLine?: string;
}

export interface Diagnostic extends SourcePosition {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The likely fix. */
  readonly hint?: string;
}

/** A diagnostic on one line, with its hint. */
export function diagnosticLine({ file, line, column, message, hint }: Diagnostic): string {
  return `${file}:${line}:${column}: ${message}${hint === undefined ? '' : ` (${hint})`}`;
}

/** Bad input, with everything that is wrong with it. */
export class BeamError extends Error {
  override readonly name = 'BeamError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((d) => `${d.file}:${d.line}:${d.column}: ${d.message}`).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Thrown by the stages that never see the file's text. `withPositions` turns it into a `BeamError`. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly path: KeyPath;
  readonly hint: string | undefined;

  constructor(message: string, path: KeyPath, hint?: string) {
    super(message);
    this.path = path;
    this.hint = hint;
  }
}

export function withPositions<T>(file: { locate(path: KeyPath): SourcePosition }, stage: () => T): T {
  try {
    return stage();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const hint = error.hint === undefined ? {} : { hint: error.hint };
    throw new BeamError([{ ...file.locate(error.path), severity: 'error', message: error.message, ...hint }]);
  }
}
