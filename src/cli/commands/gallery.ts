import { type Command, InvalidArgumentError } from 'commander';
import { normaliseBase } from '../../gallery/routes.js';
import { addExamples, PATHS_HELP, parsePath, setOption } from '../arguments.js';

export function configure(command: Command): void {
  command
    .description('Build a static site: an index, a page for each beam, and a playground.')
    .argument('<path...>', PATHS_HELP)
    .requiredOption(
      '-o, --output <dir>',
      'the folder for the site; files that beamfig did not write are left alone',
      parsePath,
    )
    .option('--base <path>', 'the path that the site is served under (default: relative links)', parseBase)
    .addOption(setOption())
    .action(async (paths, options) => (await import('../gallery-run.js')).runGallery(paths, options));
  addExamples(command, [
    ['gallery beams -o site', 'build a site that opens from the disk, or from any address'],
    ['gallery beams -o site --base /statics/', 'build it for https://example.org/statics/'],
    ['gallery beams -o site --set gallery.title=Statics', 'give it another title than the config does'],
  ]);
}

function parseBase(text: string): string {
  const base = normaliseBase(text);
  if (base === undefined) throw new InvalidArgumentError('Give only the path of the address, such as /statics/.');
  return base;
}
