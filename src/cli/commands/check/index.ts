import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Tolerance } from '../../../check/compare-golden.js';
import { GOLDEN_DPI, LEAST_DPI } from '../../../check/resolution.js';
import type { Shard } from '../../../check/shard.js';
import { examples, PATHS_HELP, parsePath, setOption } from '../../options.js';

export function check(program: Command): void {
  program
    .command('check')
    .summary('compare figures with their golden images')
    .description(
      'Compare each figure with its golden image, which is the picture that you last accepted. Also check the answers in each `expect` block.',
    )
    .argument('<path...>', PATHS_HELP)
    .requiredOption('--golden <dir>', 'the folder of golden images', parsePath)
    .option('--update', 'accept the figures: write new and changed goldens, and remove those of deleted beams')
    .addOption(
      new Option(
        '--update-drawing',
        'accept only the figures whose drawing has changed and whose values have not, as after an upgrade',
      ).conflicts('update'),
    )
    .option(
      '--report <dir>',
      'write an HTML report that shows the old image, the new image and the difference',
      parsePath,
    )
    .option('--junit <file>', 'write the results as JUnit XML', parsePath)
    .option('--shard <i/n>', 'split the beams into n parts and check only part i, counted from 1', parseShard)
    .option(
      '--tolerance <pixels>',
      'how many pixels may differ, as a number or a percentage such as 0.01% (default: 0)',
      parseTolerance,
    )
    .option(
      '--dpi <n>',
      `the resolution of the goldens (default: each keeps its own, and a new one gets ${GOLDEN_DPI})`,
      parseDpi,
    )
    .addOption(setOption())
    .addHelpText(
      'after',
      examples([
        [
          'check beams --golden golden',
          'exit with 1 if a figure is changed, new or stale, and with 2 if a file is wrong',
        ],
        ['check beams --golden golden --report report', 'see the differences in report/index.html'],
        ['check beams --golden golden --update', 'accept the figures as they are now'],
        ['check beams --golden golden --update-drawing', 'accept new drawings, but no new values'],
        ['check beams --golden golden --shard 2/4 --junit results.xml', 'run the second of four CI jobs'],
      ]),
    )
    .action(async (paths, options) => (await import('./run.js')).run(paths, options));
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim())?.map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Write it like 2/4, which means part 2 of 4.');
  return { index, count };
}

function parseTolerance(text: string): Tolerance {
  if (/^\d{1,15}$/.test(text)) return { amount: Number(text), unit: 'pixels' };
  const amount = Number(/^(\d*\.?\d+) ?%$/.exec(text)?.[1]);
  if (amount <= 100) return { amount, unit: 'percent' };
  throw new InvalidArgumentError(
    'Give a whole number of pixels, such as 20, or a percentage of the image, such as 0.01%.',
  );
}

function parseDpi(text: string): number {
  const dpi = Number(text);
  if (Number.isSafeInteger(dpi) && dpi >= LEAST_DPI) return dpi;
  throw new InvalidArgumentError(`Give a whole number, ${LEAST_DPI} or more.`);
}
