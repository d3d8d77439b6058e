import { portablePath } from '../../files/paths.js';
import { plainText } from '../../typeset/plain-text.js';
import { type FigureResult, findingLines, isFailure } from '../result.js';
import { PRIORITY, priorityOf } from './priority.js';

/** GitHub shows this many errors for a step, and as many warnings. It drops the rest without a word. */
const MOST_SHOWN = 10;
const MOST_CHANGES = 12;

interface Annotation {
  readonly severity: 'error' | 'warning';
  readonly priority: number;
  readonly command: string;
}

/**
 * The workflow commands that make GitHub show each problem on its file, with the most serious first.
 * Paths start from `workspace`, the root of the checkout.
 */
export function annotations(results: readonly FigureResult[], workspace: string): string[] {
  const all = results.flatMap((result) => annotationsOf(result, workspace)).sort((a, b) => a.priority - b.priority);
  return (['error', 'warning'] as const).flatMap((severity) => {
    // A fault in a config comes up again with every beam that uses the config.
    const commands = [...new Set(all.filter((each) => each.severity === severity).map((each) => each.command))];
    const hidden = commands.length - MOST_SHOWN;
    if (hidden <= 0) return commands;
    const notice = `${hidden} more ${hidden === 1 ? `${severity} is` : `${severity}s are`} not shown here. See the log of this step.`;
    return [...commands.slice(0, MOST_SHOWN), command('notice', { title: 'beamfig' }, [notice])];
  });
}

function annotationsOf(result: FigureResult, workspace: string): Annotation[] {
  const found = (result.diagnostics ?? []).map(({ severity, file, line, column, message, hint }) => {
    const place = { file: portablePath(workspace, file), line: `${line}`, col: `${column}`, title: 'beamfig' };
    return { severity, command: command(severity, place, hint === undefined ? [message] : [message, hint]) };
  });
  const findings = isFailure(result) ? findingLines(result, MOST_CHANGES) : [];
  if (findings.length > 0) {
    const title = `${result.status === 'stale' ? 'Golden' : 'Figure'} ${result.status}`;
    const place = { file: portablePath(workspace, result.file), title };
    found.push({ severity: 'error', command: command('error', place, findings) });
  }
  // One file with many errors must not hide the other files that have serious ones.
  const first = found.find(({ severity }) => severity === 'error');
  return found.map((each) => ({ ...each, priority: each === first ? priorityOf(result) : PRIORITY.furtherError }));
}

function command(name: string, properties: Readonly<Record<string, string>>, lines: readonly string[]): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${encoded(value, /[%:,]/g)}`);
  return `::${name} ${pairs.join(',')}::${lines.map((line) => encoded(line, /%/g)).join('%0A')}`;
}

function encoded(text: string, special: RegExp): string {
  return plainText(text).replace(special, encodeURIComponent);
}
