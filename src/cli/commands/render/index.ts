import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_DPI } from '../../../output/dpi.js';
import { FORMATS, type Format, isFormat } from '../../../output/formats.js';
import { examples, PATHS_HELP, parseOutput, setOption } from '../../options.js';

export function render(program: Command): void {
  program
    .command('render')
    .summary('draw beams as SVG, PNG or PDF')
    .description('Draw beams as SVG, PNG or PDF.')
    .argument('<path...>', PATHS_HELP)
    .option(
      '-o, --output <dir|file|->',
      'a folder, one file, or - for standard output (default: beside each beam file)',
      parseOutput,
    )
    .option(
      '--format <list>',
      'one or more of svg, png and pdf, separated by commas (default: the extension of the -o file, or svg)',
      parseFormats,
    )
    .option('--dpi <n>', 'the resolution of a PNG, in dots per inch', parseDpi, DEFAULT_DPI)
    .option('--watch', 'keep running, and draw a figure again when its files change')
    .addOption(setOption())
    .addHelpText(
      'after',
      examples([
        ['render overhang.yaml', 'write overhang.svg beside the beam file'],
        ['render overhang.yaml -o fig-3-2.png --dpi 600', 'write a PNG with a name of your choice'],
        ['render beams -o figures --format svg,pdf --watch', 'keep the figures of a whole book up to date'],
        ['render beams -o slides --set figure.theme=dark', 'draw the same beams for dark slides'],
      ]),
    )
    .action(async (paths, options) => (await import('./run.js')).run(paths, options));
}

function parseFormats(list: string, earlier: readonly Format[] = []): Format[] {
  const names = list.split(',').map((name) => name.trim().toLowerCase());
  if (!names.every(isFormat)) throw new InvalidArgumentError(`The formats are ${FORMATS.join(', ')}.`);
  return [...new Set([...earlier, ...names])];
}

function parseDpi(text: string): number {
  const dpi = Number(text);
  if (!(dpi >= 1 && Number.isFinite(dpi)))
    throw new InvalidArgumentError('Give a number of dots to the inch, such as 300.');
  return dpi;
}
