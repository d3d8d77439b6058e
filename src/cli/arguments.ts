import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../files/file-error.js';
import { type Expansion, expandPath, type Input, inputsOf } from '../files/inputs.js';
import { reportError } from './diagnostics.js';

export const PATHS_HELP: string = 'beam files, folders or globs; - is standard input';

/** The repeatable `--set`, whose value is `string[] | undefined`. */
export function setOption(): Option {
  return new Option(
    '--set <key=value>',
    'override a key of every file, such as figure.theme=color (repeatable)',
  ).argParser((value: string, earlier: string[] = []) => [...earlier, value]);
}

/** An empty path comes from a script's unset variable, and must not be taken for the working folder. */
export function parsePath(text: string): string {
  if (text === '') throw new InvalidArgumentError('The path is empty.');
  return text;
}

/** Ends a command's help with examples, each a command line after `beamfig` and what it does. */
export function addExamples(command: Command, examples: readonly (readonly [line: string, purpose: string])[]): void {
  const entries = examples.map(([line, purpose]) => `  beamfig ${line}\n      ${purpose}`);
  command.addHelpText('after', `\nExamples:\n${entries.join('\n')}`);
}

/** Expands the PATHs of a command. One that matches nothing is an error, which stops the run only if all do. */
export async function expandPaths(paths: readonly string[]): Promise<Expansion[]> {
  const expansions = await Promise.all([...new Set(paths)].map(expandPath));
  const empty = expansions.filter(({ inputs }) => inputs.length === 0).map(({ argument }) => argument);
  const message = `no beam files (.yaml, .yml or .json) in ${empty.join(', ')}`;
  if (empty.length === expansions.length) throw new UsageError(message);
  if (empty.length > 0) reportError(message);
  return expansions;
}

export async function findInputs(paths: readonly string[]): Promise<Input[]> {
  return inputsOf(await expandPaths(paths));
}
