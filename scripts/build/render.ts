import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import * as glyphs from '../../src/generated/glyphs.js';
import { bundle } from './bundle.js';
import { NODE_OPTIONS } from './node.js';

const OUTFILE = 'dist/render.cjs';

const withoutOtherCommands: Plugin = {
  name: 'without-other-commands',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      path.endsWith('/render.js') ? undefined : { external: true },
    ),
};

/** The outlines of rare characters would be nearly half of the script, so they are read when one is drawn. */
const rareGlyphsInFiles: Plugin = {
  name: 'rare-glyphs-in-files',
  setup(builder): void {
    builder.onLoad({ filter: /generated.glyphs\.ts$/ }, () => {
      const faces = Object.entries(glyphs).map(([id, [common, rare]]) => {
        const file = `fonts/${id}-outlines.txt`;
        writeFileSync(`dist/${file}`, rare![1]());
        return `export const ${id} = [
          [${JSON.stringify(common![0])}, () => ${JSON.stringify(common![1]())}],
          [${JSON.stringify(rare![0])}, lazy(() => readFileSync(new URL('${file}', import.meta.url), 'utf8'))],
        ];`;
      });
      const imports = "import { readFileSync } from 'node:fs'; import { lazy } from '../math/lazy.js';";
      return { contents: imports + faces.join('') };
    });
  },
};

/**
 * dist/cli.js, and the `render` command as one script for it to run through src/cli/code-cache.ts: a function that is
 * handed what a script lacks, the means to load modules and its own address.
 */
export async function bundleLauncher(): Promise<void> {
  await bundle({
    ...NODE_OPTIONS,
    entryPoints: ['src/cli/main.ts'],
    outfile: OUTFILE,
    format: 'cjs',
    splitting: false,
    minify: true,
    banner: { js: "(function (require, importModule, moduleUrl) {'use strict';" },
    footer: { js: '})' },
    define: { 'import.meta.url': 'moduleUrl' },
    plugins: [withoutOtherCommands, rareGlyphsInFiles],
  });
  const script = readFileSync(OUTFILE, 'utf8')
    .replace(/\bimport\(("node:[\w/]+"|"tinypool")\)/g, 'importModule($1)')
    // esbuild leaves regular expressions as they are, and the script is read as Latin-1.
    .replace(/[^\0-~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(OUTFILE, script);
  await bundle({
    ...NODE_OPTIONS,
    entryPoints: [{ in: 'src/cli/launch.ts', out: 'cli' }],
    outdir: 'dist',
    banner: {},
    define: { RENDER_DIGEST: JSON.stringify(createHash('sha256').update(script).digest('hex')) },
  });
}
