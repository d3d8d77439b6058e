import { diagnosticLine } from '../../model/diagnostics.js';
import { countsText, errorsOf, type FigureResult, findingLines, isFailure } from '../result.js';
import { escaped } from './escape.js';
import { priorityOf } from './priority.js';

/** GitHub drops a summary of more than 1 MiB. */
const MOST_BYTES = 900_000;
const MOST_CHANGES = 6;

/**
 * The Markdown for the page of a GitHub Actions run: every figure that failed, with the most serious first.
 * The table is HTML, because Markdown is not read inside it and so users' text stays text.
 */
export function jobSummary(results: readonly FigureResult[]): string {
  const heading = `### beamfig check: ${countsText(results)}\n\n`;
  const failures = results.filter(isFailure).sort((a, b) => priorityOf(a) - priorityOf(b));
  if (failures.length === 0) return heading;

  let bytes = 0;
  const rows = failures.map(row).filter((text) => {
    bytes += Buffer.byteLength(text);
    return bytes <= MOST_BYTES;
  });
  const table = `<table>\n<tr><th>Result</th><th>File</th><th>What was found</th></tr>\n${rows.join('')}</table>\n\n`;
  const hidden = failures.length - rows.length;
  return heading + table + (hidden > 0 ? `The log of this step lists ${hidden} more.\n\n` : '');
}

function row(result: FigureResult): string {
  const lines = [...errorsOf(result).map(diagnosticLine), ...findingLines(result, MOST_CHANGES)].map(escaped);
  return `<tr><td>${result.status}</td><td><code>${escaped(result.file)}</code></td><td>${lines.join('<br>')}</td></tr>\n`;
}
