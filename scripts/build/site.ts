import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { SOLUTION_CSS } from '../../src/explain/write/html-style.js';
import { bundle } from './bundle.js';
import { licenceNotices } from './notices.js';

export const ASSETS_FOLDER = 'dist/gallery/public/assets';

/** Classic scripts, because a page opened from a disk may not load modules. */
const BROWSER: BuildOptions = {
  outdir: ASSETS_FOLDER,
  entryNames: '[name]-[hash]',
  assetNames: '[name]-[hash]',
  format: 'iife',
  splitting: false,
  minify: true,
  target: ['chrome117', 'firefox121', 'safari17'],
  loader: { '.woff2': 'file' },
};

/** Only the reading of PNG chunks needs zlib, and the playground only writes them. */
const unusedZlib: Plugin = {
  name: 'unused-zlib',
  setup: (builder) => builder.onResolve({ filter: /^node:zlib$/ }, () => ({ external: true, sideEffects: false })),
};

/** The playground's PDFs have outlines in place of text, and no images. These parts are two thirds of PDFKit. */
const pdfWithoutText: Plugin = {
  name: 'pdf-without-text',
  setup(builder): void {
    builder.onResolve({ filter: /^(fontkit|linebreak|png-js)$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    builder.onLoad({ filter: /^/, namespace: 'unused' }, () => ({
      contents: 'const unused = null; export { unused as default, unused as create, unused as LineBreaker };',
    }));
  },
};

/** The rules that the markup of a worked solution comes with, for the style sheet to import. */
const solutionStyle: Plugin = {
  name: 'solution-style',
  setup(builder): void {
    builder.onResolve({ filter: /^beamfig:worked-solution$/ }, ({ path }) => ({ path, namespace: 'solution' }));
    builder.onLoad({ filter: /^/, namespace: 'solution' }, () => ({ contents: SOLUTION_CSS, loader: 'css' }));
  },
};

/** Bundles a worker, for a script that carries it as the text `WORKER_SOURCE`. */
async function inText(entry: string): Promise<{ inputs: string[]; define: Record<string, string> }> {
  const inputs = await bundle({ ...BROWSER, entryPoints: [entry], entryNames: 'worker' });
  const define = { WORKER_SOURCE: JSON.stringify(readFileSync(`${ASSETS_FOLDER}/worker.js`, 'utf8')) };
  rmSync(`${ASSETS_FOLDER}/worker.js`);
  return { inputs, define };
}

/** The gallery's scripts, styles and fonts. */
export async function bundleSiteAssets(): Promise<void> {
  const client = (name: string): string => `site/client/${name}.ts`;
  const worker = await inText(client('playground/worker'));
  const entryPoints = ['site/styles/site.css', ...['index', 'beam', 'formulas', 'moving', 'playground'].map(client)];
  const pages = await bundle({ ...BROWSER, entryPoints, define: worker.define, plugins: [solutionStyle] });
  const exporter = await bundle({
    ...BROWSER,
    entryPoints: [client('exporter')],
    globalName: 'beamfigExporter',
    inject: [client('buffer')],
    // pdfkit works out the address of a colour profile as it loads. Only PDF/A would fetch it.
    define: { 'import.meta.url': 'location.href' },
    plugins: [unusedZlib, pdfWithoutText],
  });
  copyFileSync('site/icon.svg', `${ASSETS_FOLDER}/icon.svg`);
  const own = `beamfig\n\n${readFileSync('LICENSE', 'utf8')}\n`;
  // The mark makes browsers read it as UTF-8, whatever the host declares.
  writeFileSync(
    `${ASSETS_FOLDER}/licences.txt`,
    `\ufeff${own}${licenceNotices([...worker.inputs, ...pages, ...exporter])}`,
  );
}
