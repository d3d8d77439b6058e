import { builtinModules } from 'node:module';
import { basename } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { globSync } from 'tinyglobby';
import { bundle } from './bundle.js';

/** Packages that load native code or files of their own, and so must stay where npm put them. */
const EXTERNAL: readonly string[] = ['@resvg/resvg-js', 'tinypool'];

export const NODE_OPTIONS: BuildOptions = {
  // Not 'node', so that packages give their portable builds. Those read no data files from beside themselves, and
  // PDFKit's does not compress with zlib, whose bytes vary with the Node version.
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'node20',
  external: [...EXTERNAL, ...builtinModules, 'node:*'],
  // Bundled CommonJS packages reach Node's own modules through `require`.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
};

/**
 * The command, the library and the workers. Every file lands directly in dist/, so that any of them finds a worker
 * src/…/NAME-worker.ts at `new URL('./NAME-worker.js', import.meta.url)`.
 */
export async function bundleForNode(): Promise<void> {
  const modules = globSync([
    'src/index.ts',
    'src/plugins/{astro,astro-route,markdown-it,remark}.ts',
    'src/**/*worker.ts',
  ]).sort();
  await bundle({
    ...NODE_OPTIONS,
    entryPoints: [
      { in: 'src/cli/launch.ts', out: 'cli' },
      { in: 'src/cli/pandoc.ts', out: 'pandoc' },
      ...modules.map((file) => ({ in: file, out: basename(file, '.ts') })),
    ],
    outdir: 'dist',
  });
}
