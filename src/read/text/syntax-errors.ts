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

const LIST_INDENT: Explanation = {
  message: 'this list item does not line up with the items above it',
  hint: 'indent the dashes of one list alike. The first item of a list needs a line such as "loads:" above it',
};

type Rule = readonly [pattern: RegExp, explanation: Explanation];

/** Lines that are not YAML at all. The parser may stumble only far below them. */
const FOREIGN_LINES: readonly Rule[] = [
  [
    /^<{7}/gm,
    { message: 'the file holds an unresolved merge conflict', hint: 'keep one version and remove the markers' },
  ],
  [/^ *\/[/*]/gm, { message: 'this is not a comment in YAML or JSON', hint: 'start it with #, or remove it' }],
  [/^```/gm, { message: 'this is a Markdown code fence, not YAML', hint: 'remove the line' }],
];

/** Causes that show in the line itself, whatever the parser made of them. */
const BY_LINE: readonly Rule[] = [
  [
    /^\s*[–—•−]\s/,
    { message: 'this list item starts with a typographic dash or bullet', hint: 'start it with a plain "-"' },
  ],
  [/^\s*-[{a-z]/i, { message: 'the dash of a list item needs a space after it', hint: 'add the space' }],
  [/[{,] *\w+: +- +[\d.]/, { message: 'a minus with a space after it starts a list item', hint: 'remove the space' }],
  [
    /[{,] *\w+: +[^,"'{}]*[_^]\{/,
    { message: 'inside { }, text cannot hold a bracket', hint: 'put the text in quotes' },
  ],
  [
    /^\s*- .*[}\]],\s*$/,
    {
      message: 'an item that starts with "-" takes no comma after it',
      hint: 'remove the comma at the end of the line',
    },
  ],
];

const BY_MESSAGE: readonly Rule[] = [
  [
    /Missing , .*between flow|not allowed within flow/,
    { message: 'a comma is missing here, or after this value', hint: 'inside brackets, write {type: pin, at: 0}' },
  ],
  [
    /Unexpected , /,
    { message: 'this comma has nothing before it', hint: 'remove it, or put it in quotes if it is the value' },
  ],
  [
    /Unexpected flow-(map|seq)-end/,
    { message: 'this bracket closes nothing', hint: 'remove it, or add the one that opens it' },
  ],
  [
    /Unexpected scalar at node end/,
    { message: 'this text follows a closing quote or bracket', hint: 'put the whole value in one pair of quotes' },
  ],
  [
    /cannot start with|cannot be an empty string/,
    { message: 'a value cannot start with this character', hint: 'put the value in quotes' },
  ],
  [
    /Unexpected flow-(map|seq)-start/,
    { message: 'a comma is missing before this bracket', hint: 'add it, or put text that has brackets in quotes' },
  ],
  [/Invalid escape/, { message: 'a backslash inside double quotes starts an escape', hint: 'use single quotes' }],
  [/Comments must/, { message: 'a comment needs a space before its "#"', hint: 'add the space' }],
];

/** Words the parser's errors for someone who does not know YAML's grammar. */
export function reportSyntaxErrors(errors: readonly YAMLError[], start: Place, report: Report): void {
  const isTab = (error: YAMLError): boolean =>
    error.code === 'TAB_AS_INDENT' || /^ *\t/.test(positionOf(shifted(start, error.pos[0])).sourceLine);
  // JSON may be indented with tabs.
  if (!/^\s*\{/.test(start.source.text) && errors.some(isTab) && reportTabs(start, report)) return;
  if (reportForeignLines(start, report)) return;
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

function reportForeignLines({ source }: Place, report: Report): boolean {
  const found = FOREIGN_LINES.flatMap(([pattern, explanation]) =>
    Array.from(source.text.matchAll(pattern), ({ index }) => ({ ...explanation, offset: index })),
  );
  for (const { offset, message, hint } of found) report.error({ source, offset }, message, hint);
  return found.length > 0;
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
  const byLine = BY_LINE.find(([pattern]) => pattern.test(sourceLine));
  if (byLine) return byLine[1];
  const byMessage = BY_MESSAGE.find(([pattern]) => pattern.test(error.message));
  return byMessage?.[1] ?? explainLayout(error, at, sourceLine);
}

function explainLayout({ code, message }: YAMLError, at: Place, line: string): Explanation {
  if (code === 'BLOCK_AS_IMPLICIT_KEY') {
    // The parser took a list item that is out of line for a key.
    if (/^\s*- /.test(line) && /^\s*$/.test(line.slice(0, positionOf(at).column - 1))) return LIST_INDENT;
    if (/:\s.*:(\s|$)/.test(line)) {
      return {
        message: 'this line has a second ": "',
        hint: 'put text with a colon in quotes, and several keys in { }',
      };
    }
    // The parser took the next line for more of this line's value.
    const next = at.source.text.slice(at.offset).match(/\n\s*/);
    return { ...INDENT, place: shifted(at, next ? next.index! + next[0].length : 0) };
  }
  if (code === 'BAD_INDENT') return INDENT;
  if (code === 'MULTILINE_IMPLICIT_KEY' || code === 'MISSING_CHAR') {
    if (/:(\s|$)|^\s*-\s/.test(line)) return INDENT;
    return { message: 'this line is not of the form "key: value"', hint: 'put a colon and a space after the key' };
  }
  return { message: `this is not valid YAML: ${excerpt(message)}`, hint: 'check the brackets, quotes and indentation' };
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
