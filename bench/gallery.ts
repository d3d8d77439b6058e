import { appendFileSync, cpSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { serve } from '../test/site/serve.js';
import { launchChromium } from '../test/support/chromium.js';
import { beamfig, SCRATCH } from './programs.js';

/** Times are in milliseconds, and sizes in bytes. */
interface GalleryCost {
  readonly first: number;
  readonly again: number;
  readonly bytes: number;
  readonly firstLoads: readonly number[];
}

/** Builds the gallery of `beams/`, and builds it again after one file has changed. */
export async function measureGallery(): Promise<GalleryCost> {
  const [book, site] = [join(SCRATCH, 'examples'), join(SCRATCH, 'site')];
  cpSync('beams', book, { recursive: true });
  const first = beamfig('gallery', book, '-o', site);
  appendFileSync(globSync('*/*.yaml', { cwd: book, absolute: true }).sort()[0]!, '\n# The page shows this comment.\n');
  const again = beamfig('gallery', book, '-o', site);
  const files = globSync('**', { cwd: site, dot: true, absolute: true });
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  return { first, again, bytes, firstLoads: await firstLoadsOf(site, globSync('beams/**/*.html', { cwd: site })) };
}

/** For each page, all that a desktop browser fetches on a first visit, compressed with gzip. */
async function firstLoadsOf(site: string, pages: readonly string[]): Promise<number[]> {
  const [server, browser] = await Promise.all([serve(site, '/'), launchChromium()]);
  try {
    const sizes: number[] = [];
    for (const address of pages) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
      const paths = new Set<string>();
      page.on('request', (request) => paths.add(decodeURIComponent(new URL(request.url()).pathname)));
      await page.goto(server.root + address, { waitUntil: 'networkidle' });
      await page.close();
      sizes.push([...paths].reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0));
    }
    return sizes;
  } finally {
    await browser.close();
    server.close();
  }
}
