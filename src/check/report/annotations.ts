import { plainText } from '../../typeset/plain-text.js';
import { portablePath } from '../golden-folder.js';
import { type FigureResult, findingLines, isFailure } from '../result.js';

const MOST_CHANGES = 12;

/** The workflow commands that make GitHub show each fault on its file. Paths start from the checkout, `workspace`. */
export function annotations(results: readonly FigureResult[], workspace: string): string[] {
  const fromWorkspace = (file: string): string => portablePath(workspace, file);
  // A fault in a config comes up again with every beam under it.
  const commands = new Set<string>();
  for (const result of results) {
    const findings = isFailure(result) ? findingLines(result, MOST_CHANGES) : [];
    if (findings.length > 0) {
      const title = `${result.status === 'stale' ? 'Golden' : 'Figure'} ${result.status}`;
      commands.add(command('error', { file: fromWorkspace(result.file), title }, findings));
    }
    for (const { severity, file, line, column, message, hint } of result.diagnostics ?? []) {
      const place = { file: fromWorkspace(file), line: `${line}`, col: `${column}`, title: 'beamfig' };
      commands.add(command(severity, place, hint === undefined ? [message] : [message, hint]));
    }
  }
  return [...commands];
}

function command(name: string, properties: Readonly<Record<string, string>>, lines: readonly string[]): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${encoded(value, /[%:,]/g)}`);
  return `::${name} ${pairs.join(',')}::${lines.map((line) => encoded(line, /%/g)).join('%0A')}`;
}

function encoded(text: string, special: RegExp): string {
  return plainText(text).replace(special, encodeURIComponent);
}
