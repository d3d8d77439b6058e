import { extname } from 'node:path';
import { UsageError } from '../../../files/file-error.js';
import type { Input } from '../../../files/find/inputs.js';
import { Loader } from '../../../files/load/loader.js';
import type { Diagnostic } from '../../../model/diagnostics.js';
import { resultsOf } from '../../../results/json.js';
import type { ResultOptions } from '../../../results/json-types.js';
import { printDiagnostics } from '../../diagnostics.js';
import { stopWhenOutputCloses } from '../../exit.js';
import { findInputs, forEachInput, overridesOf } from '../../inputs.js';
import { printable, printResult, STDOUT } from '../../terminal.js';
import { resultsText } from './results-text.js';
import type { FileFormat } from './write-file.js';

interface SolveOptions extends ResultOptions {
  readonly json?: boolean;
  readonly format?: 'text' | 'json' | FileFormat;
  readonly output?: string;
  readonly set?: string[];
}

const FORMAT_OF: Readonly<Record<string, FileFormat>> = { '.tex': 'tex', '.typ': 'typst', '.csv': 'csv' };

export async function run(paths: string[], options: SolveOptions): Promise<void> {
  stopWhenOutputCloses();
  const { output = STDOUT } = options;
  const format = options.json ? 'json' : (options.format ?? FORMAT_OF[extname(output).toLowerCase()] ?? 'text');
  const isPrinted = format === 'text' || format === 'json';
  if (isPrinted && output !== STDOUT) {
    throw new UsageError(
      '-o writes a .tex, .typ or .csv file: use one of these endings, or --format tex, typst or csv',
    );
  }
  const inputs = await findInputs(paths);
  if (!isPrinted) return (await import('./write-file.js')).writeResultsFile(inputs, format, options);
  const loader = new Loader(overridesOf(options));
  let gap = '';
  const work = (input: Input): void => {
    const solved = loader.solve(input);
    printDiagnostics(solved.file.warnings);
    if (format === 'json') printJson(resultsOf(solved, options));
    else printResult(gap + resultsText(solved, options));
    gap = '\n';
  };
  await forEachInput('Solving', inputs, work, format === 'json' ? printFailure : undefined);
}

/** An error names its own file only where that is not the beam's: the config, or `--set`. */
function printFailure({ name }: Input, diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ file, line, column, message, hint }) => ({ ...(file !== name && { file }), line, column, message, hint }));
  printJson({ file: name, errors });
}

/** JSON leaves some control characters as they are. Their escapes read back as the same text. */
function printJson(value: object): void {
  printResult(printable(JSON.stringify(value)));
}
