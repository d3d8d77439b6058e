import { randomUUID } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type CheckPlan, checkBook, planCheck } from '../../../check/check-book.js';
import type { JudgeOptions } from '../../../check/compare-golden.js';
import { annotations } from '../../../check/report/annotations.js';
import { isReport, reportHtml } from '../../../check/report/html.js';
import { jobSummary } from '../../../check/report/job-summary.js';
import { junitXml } from '../../../check/report/junit.js';
import {
  countsText,
  errorsOf,
  type FigureResult,
  findingLines,
  isFailure,
  outcomeText,
} from '../../../check/result.js';
import { type Shard, WHOLE } from '../../../check/shard.js';
import { causeOf, UsageError } from '../../../files/file-error.js';
import { type Input, inputsOf } from '../../../files/find/inputs.js';
import { CONFIG_NAMES, isBeamFileName } from '../../../files/names.js';
import { statOf } from '../../../files/paths.js';
import { assertNoClashes } from '../../../files/write/clashes.js';
import { writeAtomically } from '../../../files/write/write-file.js';
import { loadResvg } from '../../../output/resvg.js';
import { printDiagnostics, reportError } from '../../diagnostics.js';
import { EXIT, raiseExitCode } from '../../exit.js';
import { expandPaths } from '../../inputs.js';
import { startProgress } from '../../progress.js';
import { counted, printable, printNote, printResult, styled } from '../../terminal.js';

interface CheckOptions extends JudgeOptions {
  readonly golden: string;
  readonly update?: boolean;
  readonly updateDrawing?: boolean;
  readonly report?: string;
  readonly junit?: string;
  readonly shard?: Shard;
  readonly set?: readonly string[];
}

interface ReportFile {
  readonly path: string;
  /** The option that asks for it. */
  readonly from: string;
  content(results: readonly FigureResult[]): string;
}

const MOST_CHANGES = 6;
const MOST_NAMED = 3;
const INDENT = ' '.repeat(10);

export async function run(paths: readonly string[], options: CheckOptions): Promise<void> {
  const { golden, shard = WHOLE, dpi, tolerance, set = [] } = options;
  const update = options.update ? 'all' : options.updateDrawing ? 'drawing' : undefined;
  // If resvg is missing, say so once and not for every figure.
  loadResvg();
  const expansions = await expandPaths(paths);
  const reports = reportFiles(options, inputsOf(expansions));
  const settings = { dpi, tolerance, set, update, withPictures: options.report !== undefined } as const;
  const plan = await planCheck(expansions, golden, shard, settings);

  // GitHub obeys workflow commands wherever they stand in a log, so it is told to ignore them around users' text.
  const token = process.env.GITHUB_ACTIONS === 'true' ? randomUUID() : undefined;
  if (token) printResult(`::stop-commands::${token}`);
  const results = await checkAndPrint(plan);
  warnOfUnexplained(plan.unexplained);
  printSummary(results, options);
  for (const report of reports) writeReport(report, results);
  if (!token) return;
  printResult(`::${token}::`);
  for (const line of annotations(results, process.env.GITHUB_WORKSPACE ?? '.')) printResult(line);
  writeJobSummary(results);
}

/** A summary is only a convenience, so failing to write it does not change the result of the check. */
function writeJobSummary(results: readonly FigureResult[]): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (path) appendFileSync(path, jobSummary(results));
  } catch (error) {
    printNote(`beamfig: warning: cannot write the job summary: ${printable(causeOf(error))}`);
  }
}

/** Throws a `UsageError` where one would take the place of something that matters. */
function reportFiles({ report, junit }: CheckOptions, inputs: readonly Input[]): ReportFile[] {
  const files: ReportFile[] = [];
  if (report !== undefined) {
    const path = /\.html?$/i.test(report) ? report : join(report, 'index.html');
    if (path !== report && statOf(path)?.isFile() && !isReport(readFileSync(path))) {
      throw new UsageError(`the report would overwrite ${path}, which is not one: give --report another folder`);
    }
    files.push({ path, from: '--report', content: reportHtml });
  }
  if (junit !== undefined) files.push({ path: junit, from: '--junit', content: junitXml });
  assertNoClashes(files, inputs);
  const name = basename(junit ?? '');
  if (isBeamFileName(name) || CONFIG_NAMES.includes(name) || /\.png$/i.test(name)) {
    throw new UsageError(`--junit writes XML, and ${junit} is the name of a beam, a config or a golden`);
  }
  return files;
}

async function checkAndPrint(plan: CheckPlan): Promise<FigureResult[]> {
  const progress = startProgress('Checking', plan.tasks.length + plan.stale.length);
  const results: FigureResult[] = [];
  for await (const result of checkBook(plan)) {
    results.push(result);
    if (isFailure(result)) raiseExitCode(result.isBadInput ? EXIT.badInput : EXIT.differs);
    printFigure(result);
    progress.tick();
  }
  progress.finish();
  return results;
}

function printFigure(result: FigureResult): void {
  const findings = findingLines(result, MOST_CHANGES);
  if (result.status !== 'passed' || result.action || findings.length > 0) {
    const outcome = outcomeText(result).padEnd(INDENT.length);
    printResult(styled(isFailure(result) ? 'red' : 'green', outcome) + printable(result.file));
    for (const line of findings) printResult(INDENT + printable(line));
  }
  printDiagnostics(result.diagnostics ?? []);
}

function warnOfUnexplained(paths: readonly string[]): void {
  if (paths.length === 0) return;
  const names = [...paths.slice(0, MOST_NAMED).map(printable), ...(paths.length > MOST_NAMED ? ['…'] : [])];
  const label = styled('yellow', 'beamfig: warning:', process.stderr);
  printNote(`${label} left alone ${counted(paths.length, 'image')} that no beam of this run uses: ${names.join(', ')}`);
}

function printSummary(results: readonly FigureResult[], { shard, update, report }: CheckOptions): void {
  const part = shard ? ` in shard ${shard.index}/${shard.count}` : '';
  printResult(`${counted(results.length, 'figure')}${part}: ${countsText(results)}`);
  const differing = results.filter((result) => isFailure(result) && errorsOf(result).length === 0);
  if (update || differing.length === 0) return;
  const canLook = report === undefined && differing.some(({ status }) => status === 'changed');
  printNote(
    `Add ${canLook ? '--report DIR to see the differences, or ' : ''}--update to accept the figures as they are.`,
  );
  if (differing.some(({ isDrawingOnly }) => isDrawingOnly))
    printNote('With --update-drawing, only the figures whose values are unchanged are accepted.');
}

function writeReport({ path, from, content }: ReportFile, results: readonly FigureResult[]): void {
  try {
    writeAtomically(path, content(results));
    if (from === '--report') printNote(`Report: ${printable(path)}`);
  } catch (error) {
    reportError(causeOf(error));
  }
}
