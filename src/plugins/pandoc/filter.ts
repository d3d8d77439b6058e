import { resolve } from 'node:path';
import { UsageError } from '../../files/file-error.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import { hashOf } from '../dependencies.js';
import type { PandocDocument, PandocNode } from './ast.js';
import { Chapter } from './chapter.js';
import { Copies, holdsCopies } from './copies.js';
import { Pictures } from './pictures.js';
import { watchWhileQuartoRuns } from './preview.js';
import { chapterAt, isSite, quartoPage, quartoProject } from './quarto.js';
import { settingOf } from './settings.js';

/** The versions of the JSON in Pandoc 2.11, whose tables we write, and in Pandoc 3. */
const API = { oldest: 22, withFigures: 23 };

/**
 * Draws the fences of a document that is on its way to `format`, and fills in the values that it quotes. If there is
 * an error, no picture is written. Throws a `UsageError`.
 */
export async function filterDocument(
  given: PandocDocument,
  format: string,
): Promise<{ document: PandocDocument; diagnostics: Diagnostic[] }> {
  const version = given['pandoc-api-version'][1]!;
  if (version < API.oldest) throw new UsageError('beamfig-pandoc needs Pandoc 2.11 or later');
  const set = settingOf(given, 'set');
  const pictures = new Pictures(format, settingOf(given, 'folder').at(-1) ?? 'beamfig-figures', isSite());
  const target = {
    format,
    pictures,
    isQuarto: !!process.env.QUARTO_FILTER_PARAMS,
    hasFigures: version >= API.withFigures,
  };

  const hashes = new Map<string, string>();
  const onDependency = (path: string): void => void (hashes.has(path) || hashes.set(path, hashOf(path)));
  const open = (name: string, own: readonly string[]): Chapter => new Chapter(name, { set: own, onDependency }, target);

  // Under plain Pandoc, paths start from the working folder, as those of images do.
  const first = open(quartoPage() ?? '<input>', set);
  const parts = [{ chapter: first, blocks: [] as PandocNode[] }];
  for (const block of await blocksOf(given, first)) {
    const name = chapterAt(block);
    if (name) parts.push({ chapter: open(name, set), blocks: [] });
    parts.at(-1)!.blocks.push(block);
  }
  const copies = new Copies(resolve(quartoProject() ?? '.'), first, set, open);
  const blocks = parts.flatMap(({ chapter, blocks }) =>
    chapter
      .withFigures(blocks)
      .flatMap((block) => (holdsCopies(block) ? copies.withValues(block) : chapter.withValues([block]))),
  );
  const meta = first.withValues(given.meta);
  const diagnostics = [
    ...parts.flatMap(({ chapter }) => chapter.page.diagnostics),
    // Another page gives its warnings when its own turn comes.
    ...[...copies.chapters.values()].flatMap(({ page }) =>
      page.diagnostics.filter(({ severity }) => severity === 'error'),
    ),
  ];
  watchWhileQuartoRuns(first.page.name, [...hashes]);
  if (diagnostics.every(({ severity }) => severity === 'warning')) await pictures.writeFiles();
  return { document: { ...given, meta, blocks }, diagnostics };
}

/** Pandoc's readers of CommonMark, such as gfm, lack the extensions that its own Markdown has for fences. */
async function blocksOf({ blocks }: PandocDocument, { locator }: Chapter): Promise<readonly PandocNode[]> {
  const reader = process.env.PANDOC_READER_OPTIONS ?? '';
  if (!/raw_html/.test(reader) || /fenced_code_attributes|backtick_code_blocks/.test(reader)) return blocks;
  const { withLostOptions } = await import('./lost-options.js');
  return withLostOptions(blocks, locator, /"(Ext_)?attributes"/.test(reader));
}
