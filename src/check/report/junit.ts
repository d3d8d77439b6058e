import { diagnosticLine } from '../../model/diagnostics.js';
import { errorsOf, type FigureResult, findingLines, isFailure } from '../result.js';
import { escaped } from './escape.js';

/** One test case a figure. A difference is a failure, and bad input an error. */
export function junitXml(results: readonly FigureResult[]): string {
  const failed = results.filter(isFailure);
  const errors = failed.filter(({ isBadInput }) => isBadInput).length;
  const totals = `name="beamfig check" tests="${results.length}" failures="${failed.length - errors}" errors="${errors}" ${time(results)}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} skipped="0">`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function testCase(result: FigureResult): string {
  const file = escaped(result.file);
  const opening = `    <testcase classname="beamfig" name="${file}" file="${file}" ${time([result])}`;
  if (!isFailure(result)) return `${opening}/>`;
  const tag = result.isBadInput ? 'error' : 'failure';
  const lines = [...findingLines(result), ...errorsOf(result).map(diagnosticLine)].map(escaped);
  const fault = `<${tag} type="${result.status}" message="${result.status}: ${lines[0]}">${lines.join('\n')}</${tag}>`;
  return `${opening}>\n      ${fault}\n    </testcase>`;
}

function time(results: readonly FigureResult[]): string {
  return `time="${results.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3)}"`;
}
