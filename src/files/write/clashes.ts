import { basename } from 'node:path';
import { UsageError } from '../file-error.js';
import type { Input } from '../find/inputs.js';
import { CONFIG_NAMES } from '../names.js';
import { realPath } from '../paths.js';

/** A file that a run is about to write, and the name of what it is made from. */
export interface Output {
  readonly path: string;
  readonly from: string;
}

const IGNORES_CASE: boolean = process.platform === 'darwin' || process.platform === 'win32';

/** Why each output that cannot be written cannot: it would overwrite an input, or share a file with another. */
export function findClashes(outputs: readonly Output[], inputs: readonly Input[]): Map<Output, string> {
  const sources = new Map(inputs.map((input) => [fileKey(input.path), input]));
  const writers = new Map<string, Output>();
  const clashes = new Map<Output, string>();
  for (const output of outputs) {
    const key = fileKey(output.path);
    const source = sources.get(key)?.name ?? CONFIG_NAMES.find((name) => name === basename(key));
    const rival = writers.get(key);
    if (source) clashes.set(output, `writing ${output.path} would overwrite the input ${source}`);
    else if (rival) {
      const message = `${rival.from} and ${output.from} would both be written to ${output.path}`;
      clashes.set(rival, message).set(output, message);
    } else writers.set(key, output);
  }
  return clashes;
}

/** Throws a `UsageError` that lists the clashes. */
export function assertNoClashes(outputs: readonly Output[], inputs: readonly Input[]): void {
  const messages = new Set(findClashes(outputs, inputs).values());
  if (messages.size > 0) throw new UsageError([...messages].join('; '));
}

function fileKey(path: string): string {
  return IGNORES_CASE ? realPath(path).normalize().toLowerCase() : realPath(path);
}
