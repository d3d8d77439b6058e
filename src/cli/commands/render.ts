import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_DPI } from '../../output/dpi.js';
import { FORMATS, type Format, isFormat } from '../../output/formats.js';
import { addExamples, findInputs, PATHS_HELP, parsePath, setOption } from '../arguments.js';
import { planRender, type RenderOptions, STDOUT } from '../render/plan.js';
import { renderAll, withoutClashes } from '../render/run.js';

export function configure(command: Command): void {
  command
    .description('Draw beams as SVG, PNG or PDF.')
    .argument('<path...>', PATHS_HELP)
    .option(
      '-o, --output <dir|file|->',
      'a folder that mirrors the inputs, one file, or - for standard output (default: beside each beam)',
      (path: string) => (path === '/dev/stdout' ? STDOUT : parsePath(path)),
    )
    .option(
      '--format <list>',
      'any of svg, png and pdf, with commas (default: that of the -o file, or svg)',
      parseFormats,
    )
    .option('--dpi <n>', 'the resolution of a PNG', parseDpi, DEFAULT_DPI)
    .option('--watch', 'keep running, and draw again on every save')
    .addOption(setOption())
    .action(render);
  addExamples(command, [
    ['render overhang.yaml', 'write overhang.svg beside it'],
    ['render overhang.yaml -o fig-3-2.png --dpi 600', 'choose the name, and with it the format'],
    ['render beams -o figures --format svg,pdf --watch', 'keep the figures of a whole book up to date'],
    ['render beams -o slides --set figure.theme=dark', 'draw the same beams another way'],
  ]);
}

async function render(paths: string[], options: RenderOptions): Promise<void> {
  if (options.watch) return (await import('../render/watch.js')).watchAndRender(paths, options);
  const tasks = withoutClashes(planRender(await findInputs(paths), options));
  await renderAll(tasks, options);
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
