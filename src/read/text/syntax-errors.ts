import type { YAMLError } from 'yaml';
import type { Report } from '../report.js';
import { excerpt } from '../wording.js';
import { type Place, positionOf, shifted } from './source.js';

interface Explanation {
  readonly message: string;
  readonly hint: string;
  /** Where the cause lies, if not where the parser gave up. */
  readonly place?: Place;
}

const INDENT: Explanation = {
  message: 'this line does not line up with the lines around it',
  hint: 'indent the keys of one item alike, and the dashes of one list alike',
};

/** Words the parser's errors for someone who does not know YAML's grammar. */
export function reportSyntaxErrors(errors: readonly YAMLError[], start: Place, report: Report): void {
  if (errors.some((error) => error.code === 'TAB_AS_INDENT') && reportTabs(start, report)) return;
  let lastLine = -1;
  for (const error of errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const at = shifted(start, error.pos[0]);
    const { line } = positionOf(at);
    // One slip upsets the parser for the rest of its line and the next.
    const isEcho = line <= lastLine + 1;
    lastLine = line;
    if (isEcho) continue;
    const { message, hint, place = at } = explain(error, at);
    report.error(place, message, hint);
  }
}

function reportTabs({ source }: Place, report: Report): boolean {
  const lines = [...source.text.matchAll(/^( *(?:- +)?)\t[ \t]*[^\s#]/gm)];
  for (const line of lines) {
    const place = { source, offset: line.index + line[1]!.length };
    report.error(place, 'this line is indented with a tab, which YAML does not allow', 'indent with spaces');
  }
  return lines.length > 0;
}

function explain(error: YAMLError, at: Place): Explanation {
  const { sourceLine } = positionOf(at);
  const unclosed = /end with a ([\]}])|Missing closing ?(["'])quote/.exec(error.message);
  if (unclosed) return explainUnclosed((unclosed[1] ?? unclosed[2])!, at);
  if (/^\s*[–—•−]\s/.test(sourceLine)) {
    return { message: 'this list item starts with a typographic dash or bullet', hint: 'start it with a plain "-"' };
  }
  if (/^(<{7}|={7}|>{7})/.test(sourceLine)) {
    return { message: 'the file holds an unresolved merge conflict', hint: 'keep one version and remove the markers' };
  }
  return explainCode(error, sourceLine);
}

function explainCode(error: YAMLError, line: string): Explanation {
  switch (error.code) {
    case 'BLOCK_AS_IMPLICIT_KEY':
      if (!/:\s.*:(\s|$)/.test(line))
        return { ...INDENT, message: 'the next line is indented as if it went on from this value' };
      return {
        message: 'this line has a second ": "',
        hint: 'put text with a colon in quotes, and several keys in { }',
      };
    case 'MULTILINE_IMPLICIT_KEY':
    case 'MISSING_CHAR':
      if (/between flow/.test(error.message))
        return { message: 'a comma is missing here', hint: 'write {type: pin, at: 0}' };
      if (/Comments must/.test(error.message))
        return { message: 'a comment needs a space before its "#"', hint: 'add the space' };
      if (/:(\s|$)/.test(line) || /^\s*-\s/.test(line)) return INDENT;
      return { message: 'this line is not of the form "key: value"', hint: 'put a colon and a space after the key' };
    case 'BLOCK_IN_FLOW':
      return { message: 'a comma is missing between two keys', hint: 'write {type: pin, at: 0}' };
    case 'BAD_INDENT':
      return INDENT;
    case 'BAD_SCALAR_START':
      return { message: 'a value cannot start with this character', hint: 'put the value in quotes' };
    case 'BAD_DQ_ESCAPE':
      return { message: 'a backslash inside double quotes starts an escape', hint: 'use single quotes' };
    default:
      return {
        message: `this is not valid YAML: ${excerpt(error.message)}`,
        hint: 'check the brackets, quotes and indentation',
      };
  }
}

/** The parser notices only where the next thing starts, so look back for the mark that was left open. */
function explainUnclosed(closer: string, { source, offset }: Place): Explanation {
  const opener = { ']': '[', '}': '{' }[closer] ?? closer;
  let depth = 0;
  let index = offset - 1;
  for (; index >= 0; index--) {
    const mark = source.text[index];
    if (mark === opener && depth-- === 0) break;
    if (mark === closer) depth++;
  }
  const place = { source, offset: index < 0 ? offset : index };
  return { message: `this ${opener} is never closed`, hint: `add the missing ${closer}`, place };
}
