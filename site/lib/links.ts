import { readdirSync } from 'node:fs';
import { site } from './site.js';

export const PAGES = {
  index: 'index.html',
  playground: 'playground.html',
  conventions: 'conventions.html',
  formulas: 'formulas.html',
} as const;

const ASSETS: readonly string[] = readdirSync('public/assets');

/** Links from one page to the site's files: under the base path where one is given, and relative otherwise. */
export function linker(page: string): (target: string) => string {
  const root = site.base ?? '../'.repeat(page.split('/').length - 1);
  return (target) => root + target.split('/').map(encodeURIComponent).join('/');
}

/** The path of a script, style sheet or the like, whose file name may carry a hash of its content. */
export function asset(name: string): string {
  const file = ASSETS.find((candidate) => candidate.replace(/-[A-Z0-9]{8}\./, '.') === name);
  if (!file) throw new Error(`The site has no asset named ${name}`);
  return `assets/${file}`;
}
