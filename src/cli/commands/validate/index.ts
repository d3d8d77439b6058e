import type { Command } from 'commander';
import { examples, PATHS_HELP, setOption } from '../../options.js';

export function validate(program: Command): void {
  program
    .command('validate')
    .summary('find every error, and check the expected answers')
    .description('Look for errors in beam files, and check the answers in their `expect` blocks. No file is written.')
    .argument('<path...>', PATHS_HELP)
    .addOption(setOption())
    .addHelpText(
      'after',
      examples([['validate beams', 'exit with 1 if an answer is missed, and with 2 if a file is wrong']]),
    )
    .action(async (paths, options) => (await import('./run.js')).run(paths, options));
}
