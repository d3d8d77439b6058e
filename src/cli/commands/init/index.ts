import type { Command } from 'commander';
import { examples } from '../../options.js';

export function init(program: Command): void {
  program
    .command('init')
    .summary('start a book: beams, a config and a CI workflow')
    .description(
      'Start a book with three beams, a config and a GitHub Actions workflow. Existing files are never overwritten.',
    )
    .argument('[dir]', 'the folder of the book, which may be a subfolder of a repository', '.')
    .addHelpText(
      'after',
      examples([
        ['init', 'start a book in this folder'],
        ['init statics', 'start one in the folder statics'],
      ]),
    )
    .action(async (folder) => (await import('./run.js')).run(folder));
}
