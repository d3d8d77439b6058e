import { InvalidArgumentError, Option } from 'commander';
import { STDOUT } from './terminal.js';

export const PATHS_HELP: string = 'beam files, folders or globs, or - for standard input';

/** The `--set` option. Its value is `string[] | undefined`. */
export function setOption(): Option {
  return new Option(
    '--set <key=value>',
    'override a key in every file, such as figure.theme=color (can be repeated)',
  ).argParser((value: string, earlier: string[] = []) => [...earlier, value]);
}

/** An empty path usually comes from an unset variable in a script, so it must not mean the working folder. */
export function parsePath(text: string): string {
  if (text === '') throw new InvalidArgumentError('The path is empty.');
  return text;
}

/** A path to write to, which may be standard output. */
export function parseOutput(text: string): string {
  return text === '/dev/stdout' ? STDOUT : parsePath(text);
}

/** The end of a help text. Each example is a command line, without `beamfig`, and what it does. */
export function examples(list: readonly (readonly [line: string, purpose: string])[]): string {
  return `\nExamples:\n${list.map(([line, purpose]) => `  beamfig ${line}\n      ${purpose}`).join('\n')}`;
}
