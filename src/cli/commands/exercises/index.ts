import { type Command, InvalidArgumentError } from 'commander';
import { LIMITS } from '../../../model/limits.js';
import { examples, parsePath, setOption } from '../../options.js';
import type { ExerciseFormat } from './formats.js';
import { FORMATS } from './formats.js';

export function exercises(program: Command): void {
  program
    .command('exercises')
    .summary('write variants of a problem, with an answer key')
    .description('Write variants of a beam or a frame that has `vary`: a sheet of blank figures, and an answer key.')
    .argument('<file>', 'a beam file or a frame file, or - for standard input')
    .option('-n, --count <n>', 'the number of variants', parseCount, 10)
    .option('--seed <n>', 'a whole number; the same seed always gives the same set', parseSeed, 1)
    .option(
      '--format <list>',
      'one or more of html, tex, md and moodle, separated by commas (default: html)',
      parseFormats,
    )
    .option('--tolerance <percent>', 'how far an answer may be off', parseTolerance, 1)
    .option('-o, --output <dir>', 'the folder to write to (default: that of the file)', parsePath)
    .addOption(setOption())
    .addHelpText(
      'after',
      examples([
        ['exercises span.yaml -n 30 --seed 1', 'write span-sheet.html and span-key.html'],
        ['exercises span.yaml --format tex -o week-3', 'write the sheet and the key in LaTeX'],
        ['exercises span.yaml -n 50 --format moodle', 'also write span-moodle.xml, a bank of numerical questions'],
      ]),
    )
    .action(async (path, options) => (await import('./run.js')).run(path, options));
}

function parseCount(text: string): number {
  const count = Number(text);
  if (/^\d+$/.test(text) && count >= 1 && count <= LIMITS.exercises) return count;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${LIMITS.exercises}.`);
}

function parseSeed(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of up to 15 digits, such as 1 or 2027.');
}

function parseFormats(list: string, earlier: readonly ExerciseFormat[] = []): ExerciseFormat[] {
  const formats = list.split(',').map((name) => FORMATS.find((format) => format === name.trim().toLowerCase()));
  if (!formats.every((format) => format !== undefined))
    throw new InvalidArgumentError(`The formats are ${FORMATS.join(', ')}.`);
  return [...new Set([...earlier, ...formats])];
}

function parseTolerance(text: string): number {
  const percent = Number(text.replace(/%$/, ''));
  if (percent >= 0.001 && percent <= 50) return percent;
  throw new InvalidArgumentError('Give a percentage from 0.001 to 50, such as 2.');
}
