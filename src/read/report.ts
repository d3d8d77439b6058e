import { BeamError, type Diagnostic } from '../model/diagnostics.js';
import { LIMITS } from '../model/limits.js';
import { type Place, positionOf } from './text/source.js';

/** Collects what is wrong with a file, so that its author learns of everything at once. */
export class Report {
  private readonly diagnostics = new Map<string, Diagnostic>();
  private errors = 0;

  get hasErrors(): boolean {
    return this.errors > 0;
  }

  get warnings(): Diagnostic[] {
    return this.sorted().filter(({ severity }) => severity === 'warning');
  }

  /** Returns nothing, so that a reader can report and give up in one statement. */
  error(place: Place, message: string, hint?: string): undefined {
    if (this.errors === LIMITS.diagnostics) {
      this.fail(place, `there are more than ${LIMITS.diagnostics} errors; the rest are not listed`);
    }
    if (this.add('error', place, message, hint)) this.errors++;
  }

  warn(place: Place, message: string, hint?: string): void {
    if (this.diagnostics.size < LIMITS.diagnostics) this.add('warning', place, message, hint);
  }

  /** Gives a better hint to an error at this place, once more of the file is known than when it was reported. */
  advise(place: Place, message: RegExp, hint: string): void {
    const { file, line, column } = positionOf(place);
    for (const [key, one] of this.diagnostics) {
      if (one.file === file && one.line === line && one.column === column && message.test(one.message))
        this.diagnostics.set(key, { ...one, hint });
    }
  }

  /** For an error that makes reading on pointless. */
  fail(place: Place, message: string, hint?: string): never {
    this.add('error', place, message, hint);
    throw new BeamError(this.sorted());
  }

  throwIfErrors(): void {
    if (this.hasErrors) throw new BeamError(this.sorted());
  }

  /** False for a repeat, as when two aliases lead to one mistake. */
  private add(severity: Diagnostic['severity'], place: Place, message: string, hint: string | undefined): boolean {
    const position = positionOf(place);
    const key = `${position.file}:${position.line}:${position.column}:${message}`;
    if (this.diagnostics.has(key)) return false;
    this.diagnostics.set(key, { ...position, severity, message, ...(hint === undefined ? {} : { hint }) });
    return true;
  }

  private sorted(): Diagnostic[] {
    const all = [...this.diagnostics.values()];
    const files = [...new Set(all.map(({ file }) => file))];
    return all.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column);
  }
}
