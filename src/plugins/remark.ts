import { randomUUID } from 'node:crypto';
import { BeamError } from '../model/diagnostics.js';
import { drawFences, type MarkdownFile, type MarkdownNode, pageName, parserOf } from './mdast.js';

export interface RemarkBeamfigOptions {
  /** Settings for every figure, as `--set` takes them: `figure.theme=color`. */
  readonly set?: readonly string[];
}

/**
 * Turns each ```beam fence into an inline SVG figure, and each `{beam} NAME` into the value that it names.
 * A wrong beam or a missed `expect` throws a `BeamError`, with positions in the Markdown file.
 */
export default function remarkBeamfig(
  this: unknown,
  options: RemarkBeamfigOptions = {},
): (tree: MarkdownNode, file: MarkdownFile) => Promise<void> {
  return async (tree, file) => {
    const diagnostics = drawFences(tree, { file, parser: parserOf(this) }, { set: options.set });
    for (const { severity, file: name, line, column, message } of diagnostics) {
      if (severity === 'error') continue;
      if (name === pageName(file)) file.message(message, { place: { line, column }, source: 'beamfig' });
      else file.message(`${name}:${line}:${column}: ${message}`, { source: 'beamfig' });
    }
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (file.data && 'astro' in file.data) noteOutcome(pageName(file), errors.length > 0);
    if (errors.length > 0) throw new BeamError(errors);
  };
}

// Astro reuses the entries of a collection, even failed ones, for as long as its config gives the same JSON. A plugin
// cannot tell it that a beam file has changed, so this one is new in each run.
const RUN = randomUUID();
Object.defineProperty(remarkBeamfig, 'toJSON', { value: () => RUN });

const failedPages = new Set<string>();

/** Astro 5 only logs the error of an entry of a collection, and then calls `process.exit(0)`. */
function noteOutcome(page: string, hasFailed: boolean): void {
  if (hasFailed) failedPages.add(page);
  else failedPages.delete(page);
  process.off('exit', exitWithFailure);
  if (failedPages.size > 0) process.on('exit', exitWithFailure);
}

function exitWithFailure(): void {
  process.exitCode ||= 1;
}
