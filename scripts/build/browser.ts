import { bundle } from './bundle.js';

/** `beamfig/browser`. The build fails if it comes to import a Node module. */
export async function bundleForBrowser(): Promise<void> {
  await bundle({
    entryPoints: [{ in: 'src/browser.ts', out: 'index' }],
    outdir: 'dist/browser',
    platform: 'browser',
    target: 'es2023',
    minify: true,
  });
}
