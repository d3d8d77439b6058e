import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { statOf } from '../../files/paths.js';
import { lazy } from '../../math/lazy.js';
import { type PandocDocument, type PandocNode, textIn } from './ast.js';
import { readMarkdown } from './read-markdown.js';

/** A page of a Quarto project, as its source file has it. */
export interface SitePage {
  readonly path: string;
  /** Its front matter and the rest, up to the end of its first heading. */
  readonly head: string;
  document(): PandocDocument;
}

const FRONT_MATTER = /^\s*---\r?\n(.*?)\r?\n(?:---|\.\.\.)\s*$/ms;

/** Quarto makes no page of a file or a folder whose name starts with an underscore. */
export function sitePages(project: string): SitePage[] {
  const ignore = ['**/node_modules/**', '**/_*/**', '**/_*'];
  return globSync('**/*.{qmd,md,Rmd}', { cwd: project, absolute: true, ignore }).map((path) => {
    const text = readFileSync(path, 'utf8');
    const head = `${FRONT_MATTER.exec(text)?.[0] ?? ''}\n${/^#+ .*/m.exec(text.replace(FRONT_MATTER, ''))?.[0] ?? ''}`;
    // Quarto's own reader takes {beam} as a language, and Pandoc's does not.
    const document = lazy(() => readMarkdown(text.replace(/(?<=``` *)\{beam\}/g, 'beam'), relative('.', path)));
    return { path: resolve(path), head, document };
  });
}

/** The texts that Quarto may copy to other pages: the fields of the front matter, and the first heading. */
export function headTexts(page: SitePage): string[] {
  const { meta, blocks } = page.document();
  const heading = blocks.find(({ t }) => t === 'Header')?.c as [number, unknown, PandocNode[]] | undefined;
  return [...Object.values(meta), heading?.[2]].map((text) => textIn(text).trim());
}

/** The settings of a page, from the project, its folders and its front matter, in the order in which Quarto joins them. */
export function settingsOf(path: string, project: string): string[] {
  const folders: string[] = [];
  for (let folder = dirname(path); folder.startsWith(project) && !folders.includes(folder); folder = dirname(folder)) {
    folders.unshift(folder);
  }
  const files = [join(project, '_quarto'), ...folders.map((folder) => join(folder, '_metadata'))]
    .flatMap((stem) => [`${stem}.yml`, `${stem}.yaml`])
    .filter((file) => statOf(file)?.isFile());
  const texts = [
    ...files.map((file) => readFileSync(file, 'utf8')),
    FRONT_MATTER.exec(readFileSync(path, 'utf8'))?.[1],
  ];
  const layers = texts
    .map((text) => parse(text ?? '', { logLevel: 'silent' }))
    .flatMap((one) => [one, one?.format?.html]);
  const settings = [...layers.map((one) => one?.beamfig?.set), ...layers.map((one) => one?.['beamfig-set'])];
  return [...new Set(settings.flat().flatMap((one) => (one ? String(one).replace(/^`(.*)`$/, '$1') : [])))];
}
