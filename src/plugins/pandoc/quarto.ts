import { basename, dirname, join, relative } from 'node:path';
import type { PandocNode } from './ast.js';

// What the filter must know of Quarto, which runs Pandoc in the folder of the page.

/** The options of a figure that Quarto and Pandoc read themselves. */
export const HOST_KEYS: RegExp =
  /^(fig-(align|pos|env|scap|cap-location)|cap-location|short-caption|height|style|group|data-.*)$/;

/** Nothing under plain Pandoc. */
export function quartoPage(): string | undefined {
  const { QUARTO_DOCUMENT_PATH: folder, QUARTO_DOCUMENT_FILE: file } = process.env;
  return folder && file ? relative('.', join(folder, file)) : undefined;
}

/** The folder of `_quarto.yml`. */
export function quartoProject(): string | undefined {
  return process.env.QUARTO_PROJECT_DIR;
}

/** The temporary folder that lasts as long as this run of Quarto. */
export function quartoSession(): string | undefined {
  const folder = dirname(dirname(process.env.QUARTO_FILTER_DEPENDENCY_FILE ?? ''));
  return basename(folder).startsWith('quarto-session') ? folder : undefined;
}

/** Whether Quarto copies the pages and their pictures to a folder of their own, as it does for a website or a book. */
export function isSite(): boolean {
  const folder = decoded(process.env.QUARTO_FILTER_PARAMS ?? '')['project-output-dir'];
  return !!folder && folder !== '.';
}

/** A book that becomes one file reaches the filter as one document, with a comment at the start of each chapter. */
export function chapterAt({ t, c }: PandocNode): string | undefined {
  const code = t === 'RawBlock' && /^<!-- quarto-file-metadata: (\S+) -->/.exec((c as string[])[1]!)?.[1];
  return code ? decoded(code).bookItemFile : undefined;
}

/** Quarto numbers its figures before it runs a filter, unless it is told to run the filter first. */
export function runsTooLate(): boolean {
  const filters = decoded(process.env.QUARTO_FILTER_PARAMS ?? '')['quarto-filters']?.entryPoints ?? [];
  return filters.some(({ path, at }) => /beamfig/.test(JSON.stringify(path)) && at !== 'pre-ast');
}

interface Parameters {
  readonly bookItemFile?: string;
  readonly 'project-output-dir'?: string;
  readonly 'quarto-filters'?: { readonly entryPoints?: readonly { readonly path: unknown; readonly at: string }[] };
}

function decoded(base64: string): Parameters {
  try {
    return JSON.parse(Buffer.from(base64, 'base64').toString());
  } catch {
    return {};
  }
}
