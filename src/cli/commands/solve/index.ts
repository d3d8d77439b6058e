import { type Command, Option } from 'commander';
import { examples, PATHS_HELP, setOption } from '../../options.js';

export function solve(program: Command): void {
  program
    .command('solve')
    .summary('print reactions, principal values and extremes')
    .description('Print the reactions, principal values and extremes of beams.')
    .argument('<path...>', PATHS_HELP)
    .option('--json', 'print one line of JSON for each file')
    .option('--exact', 'print exact fractions, such as 625/14')
    .addOption(
      new Option('--symbolic', 'print formulas in the symbols of the file, such as P*a*b/L').conflicts('exact'),
    )
    .addOption(setOption())
    .addHelpText(
      'after',
      examples([
        ['solve overhang.yaml', 'print tables of results'],
        ['solve overhang.yaml --exact --set let.w=25', 'try another load, and print fractions'],
        ['solve beams --json > results.jsonl', 'save the results of a whole book for a script'],
      ]),
    )
    .action(async (paths, options) => (await import('./run.js')).run(paths, options));
}
