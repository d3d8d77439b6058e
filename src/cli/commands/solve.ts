import { type Command, Option } from 'commander';
import type { Input } from '../../files/inputs.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import type { ResultOptions } from '../../results/results.js';
import { addExamples, findInputs, PATHS_HELP, setOption } from '../arguments.js';
import { printDiagnostics } from '../diagnostics.js';
import { forEachInput } from '../each-input.js';
import { stopWhenOutputCloses } from '../exit.js';
import { printable, printResult } from '../terminal.js';

interface SolveOptions extends ResultOptions {
  readonly json?: boolean;
  readonly set?: string[];
}

export function configure(command: Command): void {
  command
    .description('Print the reactions, principal values and extremes of beams.')
    .argument('<path...>', PATHS_HELP)
    .option('--json', 'one JSON object for each file, each on one line')
    .option('--exact', 'rational results as fractions, such as 625/14')
    .addOption(
      new Option('--symbolic', 'results as formulas in the names of `let`, such as w*L^2/8').conflicts('exact'),
    )
    .addOption(setOption())
    .action(solve);
  addExamples(command, [
    ['solve overhang.yaml', 'print tables of results'],
    ['solve overhang.yaml --exact --set let.w=25', 'try another load, and print fractions'],
    ['solve beams --json > results.jsonl', 'give a script the results of a whole book'],
  ]);
}

async function solve(paths: string[], options: SolveOptions): Promise<void> {
  stopWhenOutputCloses();
  const inputs = await findInputs(paths);
  const { Loader } = await import('../../files/loader.js');
  const { resultsOf } = await import('../../results/results.js');
  const { resultsText } = await import('../results-text.js');
  const loader = new Loader(options.set);
  let gap = '';
  const work = (input: Input): void => {
    const solved = loader.solve(input);
    printDiagnostics(solved.file.warnings);
    if (options.json) printJson(resultsOf(solved, options));
    else printResult(gap + resultsText(solved, options));
    gap = '\n';
  };
  await forEachInput('Solving', inputs, work, options.json ? printFailure : undefined);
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
