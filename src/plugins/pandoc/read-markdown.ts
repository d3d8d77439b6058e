import { spawnSync } from 'node:child_process';
import { UsageError } from '../../files/file-error.js';
import type { PandocDocument } from './ast.js';

/** Only Pandoc can read its own Markdown, with mathematics and citations. `what` names the text. Throws a `UsageError`. */
export function readMarkdown(input: string, what: string): PandocDocument {
  const pandoc = process.env.QUARTO_PANDOC ?? 'pandoc';
  const options = { input, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY } as const;
  const { stdout, status } = spawnSync(pandoc, ['--from=markdown', '--to=json'], options);
  if (status !== 0) throw new UsageError(`cannot run ${pandoc} to read the Markdown of ${what}: put it on the PATH`);
  return JSON.parse(stdout);
}
