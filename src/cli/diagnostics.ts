import { asBeamError } from '../files/file-error.js';
import type { Diagnostic } from '../model/diagnostics.js';
import { EXIT, raiseExitCode } from './exit.js';
import { printable, printNote, type Style, styled } from './terminal.js';

/** How much of a long line is shown on each side of the fault. */
const CONTEXT = 70;

const printed = new Set<string>();

/** Prints each diagnostic once: a fault in a config comes up again with every beam under it. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const text of diagnostics.map(diagnosticText)) {
    if (!printed.has(text)) printNote(text);
    printed.add(text);
  }
}

/** Lets a watcher report a fault again after the next save. */
export function forgetPrintedDiagnostics(): void {
  printed.clear();
}

/** Prints whatever was thrown while working on one file, and makes the run end as bad input. */
export function reportFailure(error: unknown, file: string): readonly Diagnostic[] {
  const { diagnostics } = asBeamError(error, file);
  printDiagnostics(diagnostics);
  raiseExitCode(EXIT.badInput);
  return diagnostics;
}

/** Prints a fault that has no place in a file, and makes the run end as bad input. */
export function reportError(message: string): void {
  printNote(`${paint('red', 'beamfig:')} ${printable(message)}`);
  raiseExitCode(EXIT.badInput);
}

function diagnosticText({ file, line, column, severity, message, sourceLine, hint }: Diagnostic): string {
  const colour = severity === 'error' ? 'red' : 'yellow';
  const place = paint('bold', `${printable(file)}:${line}:${column}:`);
  const lines = [`${place} ${paint(colour, `${severity === 'warning' ? 'warning: ' : ''}${printable(message)}`)}`];
  if (sourceLine?.trim()) {
    const { before, after } = excerpt(sourceLine, column);
    const margin = `  ${line} | `;
    lines.push(paint('dim', margin) + before + after);
    lines.push(paint('dim', '| '.padStart(margin.length)) + ' '.repeat([...before].length) + paint(colour, '^'));
  }
  if (hint) lines.push(`  ${printable(hint)}`);
  return lines.join('\n');
}

function excerpt(sourceLine: string, column: number): { before: string; after: string } {
  const [before, after] = [sourceLine.slice(0, column - 1), sourceLine.slice(column - 1)];
  const shown = (text: string): string => printable(text.replaceAll('\t', '→'));
  return {
    before: shown(before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before),
    after: shown(after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after),
  };
}

function paint(style: Style, text: string): string {
  return styled(style, text, process.stderr);
}
