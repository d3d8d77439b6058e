// Marks a page as changed when a file that it was drawn from has changed. The argument is a folder with a `Watch` for
// each page. Quarto deletes that folder when it ends, and that ends this process.
import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { hashOf } from '../dependencies.js';
import type { Watch } from './preview.js';

const PAUSE_MS = 500;

const folder = process.argv[2]!;
/** For each page, the last change that Quarto was told of. */
const told = new Map<string, string>();

function checkPages(): void {
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  const watches = names.map((name): Watch => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  const paths = new Set(watches.flatMap(({ hashes }) => hashes.map(([path]) => path)));
  const current = new Map([...paths].map((path) => [path, hashOf(path)]));
  for (const [index, { hashes, triggers }] of watches.entries()) {
    const change = hashes.map(([path, hash]) => (current.get(path) === hash ? '' : hash + current.get(path))).join('');
    if (change !== '' && change !== told.get(names[index]!)) {
      for (const path of triggers.filter(existsSync)) utimesSync(path, new Date(), new Date());
    }
    told.set(names[index]!, change);
  }
}

while (existsSync(folder)) {
  checkPages();
  await setTimeout(PAUSE_MS);
}
