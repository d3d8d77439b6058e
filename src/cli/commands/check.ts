import { type Command, InvalidArgumentError } from 'commander';
import type { Tolerance } from '../../check/compare-golden.js';
import { GOLDEN_DPI, LEAST_DPI } from '../../check/resolution.js';
import type { Shard } from '../../check/shard.js';
import { addExamples, PATHS_HELP, parsePath, setOption } from '../arguments.js';
import type { CheckOptions } from '../check-run.js';

export function configure(command: Command): void {
  command
    .description('Compare each figure with its golden image, pixel for pixel, and each beam with its `expect` block.')
    .argument('<path...>', PATHS_HELP)
    .requiredOption('--golden <dir>', 'the folder of golden images', parsePath)
    .option('--update', 'accept the figures: write the goldens that differ, and remove those of deleted beams')
    .option('--report <dir>', 'write index.html there, with the expected, actual and difference images', parsePath)
    .option('--junit <file>', 'write the results as JUnit XML', parsePath)
    .option('--shard <i/n>', 'check only part i of n, counted from 1', parseShard)
    .option(
      '--tolerance <pixels>',
      'let so many pixels differ, or a share such as 0.01% (default: none)',
      parseTolerance,
    )
    .option('--dpi <n>', `the resolution of every golden (default: its own, and ${GOLDEN_DPI} for a new one)`, parseDpi)
    .addOption(setOption())
    .action(async (paths: string[], options: CheckOptions) =>
      (await import('../check-run.js')).runCheck(paths, options),
    );
  addExamples(command, [
    ['check beams --golden golden', 'exit with 1 if a figure is changed, new or stale, and with 2 if a file is wrong'],
    ['check beams --golden golden --report report', 'see the differences in report/index.html'],
    ['check beams --golden golden --update', 'accept them'],
    ['check beams --golden golden --shard 2/4 --junit results.xml', 'one job of a CI matrix of four'],
  ]);
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim())?.map(Number) ?? [];
  if (index < 1 || index > count) throw new InvalidArgumentError('Write it as 2/4: a part from 1 up to the count.');
  return { index, count };
}

function parseTolerance(text: string): Tolerance {
  if (/^\d{1,15}$/.test(text)) return { amount: Number(text), unit: 'pixels' };
  const amount = Number(/^(\d*\.?\d+) ?%$/.exec(text)?.[1]);
  if (amount <= 100) return { amount, unit: 'percent' };
  throw new InvalidArgumentError('Give a whole number of pixels, such as 20, or a share of the image, such as 0.01%.');
}

function parseDpi(text: string): number {
  const dpi = Number(text);
  if (Number.isSafeInteger(dpi) && dpi >= LEAST_DPI) return dpi;
  throw new InvalidArgumentError(`Give a whole number, ${LEAST_DPI} or more.`);
}
