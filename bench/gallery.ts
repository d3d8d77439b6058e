// How the gallery grows with the book: `npx tsx bench/gallery.ts [BEAMS…]`, after `npm run build`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { writeAtomically } from '../src/files/write/write-file.js';
import { serve } from '../test/site/serve.js';
import { launchChromium } from '../test/support/chromium.js';
import { beamYaml, SEED, variedBeams } from './beams.js';

const BEAMS_PER_FOLDER = 50;

/** Generated beams, with the titles, descriptions and tags of the example library in turn. */
function writeBook(folder: string, count: number): void {
  const examples = globSync('beams/*/*.yaml').sort();
  for (const [index, beam] of variedBeams(count, SEED).entries()) {
    const { title, description, tags } = parse(readFileSync(examples[index % examples.length]!, 'utf8'));
    const words = { title: `${title} (${index + 1})`, description, tags };
    const name = `chapter-${Math.floor(index / BEAMS_PER_FOLDER) + 1}/${index + 1}.yaml`;
    writeAtomically(join(folder, name), beamYaml({ ...beam, ...words }));
  }
}

/** User and system time of the command, its workers and Astro, which is what the shell's `times` prints last. */
function cpuSecondsToBuild(book: string, site: string): number {
  const command = [process.execPath, resolve('dist/cli.js'), 'gallery', book, '-o', site];
  const output = execFileSync('sh', ['-c', '"$@" && times', 'sh', ...command], { encoding: 'utf8' });
  const times = [...output.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

/** What a desktop browser fetches for the first screen of the index. */
async function firstVisit(site: string): Promise<{ bytes: number; images: number }> {
  const [server, browser] = await Promise.all([serve(site, '/'), launchChromium()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    const paths: string[] = [];
    page.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await page.goto(`${server.root}index.html`, { waitUntil: 'networkidle', timeout: 0 });
    const others = paths.filter((path) => !path.startsWith('/pictures/'));
    const bytes = others.reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0);
    return { bytes, images: paths.length - others.length };
  } finally {
    await browser.close();
    server.close();
  }
}

console.log('| beams | CPU time | site | index before images, gzip | images fetched at first |');
console.log('| --: | --: | --: | --: | --: |');
for (const count of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 100, 1000]) {
  const scratch = mkdtempSync(join(tmpdir(), 'beamfig-bench-'));
  try {
    const [book, site] = [join(scratch, 'beams'), join(scratch, 'site')];
    writeBook(book, count);
    const seconds = cpuSecondsToBuild(book, site);
    const size = globSync('**', { cwd: site, dot: true }).reduce(
      (sum, file) => sum + statSync(join(site, file)).size,
      0,
    );
    const { bytes, images } = await firstVisit(site);
    const cells = [`${seconds.toFixed(1)} s`, `${Math.round(size / 1e6)} MB`, `${Math.round(bytes / 1e3)} kB`];
    console.log(`| ${[count, ...cells, images].join(' | ')} |`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
