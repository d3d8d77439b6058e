import type { Book } from '../../src/gallery/site-data.js';

export { PAGES } from '../../src/gallery/routes.js';

/** The names of the files in assets/. The bundler fills them in. */
declare const ASSET_FILES: readonly string[];

/** Links from one page to the site's files: under the base path where one is given, and relative otherwise. */
export function linker({ base }: Book, page: string): (target: string) => string {
  const root = base ?? '../'.repeat(page.split('/').length - 1);
  return (target) => root + target.split('/').map(encodeURIComponent).join('/');
}

/** The path of a script, style sheet or the like, whose file name may carry a hash of its content. */
export function asset(name: string): string {
  const file = ASSET_FILES.find((candidate) => candidate.replace(/-[A-Z0-9]{8}\./, '.') === name);
  if (!file) throw new Error(`The site has no asset named ${name}`);
  return `assets/${file}`;
}
