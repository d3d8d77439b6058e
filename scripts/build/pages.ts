import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { relative } from 'node:path';
import { transform } from '@astrojs/compiler';
import type { Plugin } from 'esbuild';
import { bundle } from './bundle.js';
import { NODE_OPTIONS } from './node.js';

const astroFiles: Plugin = {
  name: 'astro-files',
  setup(builder): void {
    builder.onLoad({ filter: /\.astro$/ }, async ({ path }) => {
      const { code, diagnostics } = await transform(await readFile(path, 'utf8'), {
        filename: relative('.', path),
        compact: true,
        internalURL: 'astro/compiler-runtime',
        resultScopedSlot: true,
        // With this, the compiler leaves imports to the bundler.
        resolvePath: async (specifier) => specifier,
      });
      const errors = diagnostics.filter(({ severity }) => severity === 1).map(({ text }) => ({ text }));
      return { contents: code, loader: 'ts', errors };
    });
  },
};

/** Compiles the Astro pages with Astro's runtime, so that `beamfig gallery` has only to fill them in. */
export async function bundlePages(assets: string, outdir: string): Promise<void> {
  await bundle({
    ...NODE_OPTIONS,
    entryPoints: [{ in: 'site/render.js', out: 'pages' }],
    outdir,
    splitting: false,
    define: { ASSET_FILES: JSON.stringify(readdirSync(assets).sort()) },
    plugins: [astroFiles],
  });
}
