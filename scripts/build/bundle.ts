import { type BuildOptions, build, formatMessages, type Plugin } from 'esbuild';

/** Every file that went into a bundle, for the licence notices. */
export const bundledFiles: Set<string> = new Set();

/**
 * svgdom imports a font engine and an image reader in order to measure things, which beamfig never asks of it.
 * Without them it loads in a few milliseconds and needs no Node module.
 */
const svgdomWithoutMeasuring: Plugin = {
  name: 'svgdom-without-measuring',
  setup(builder): void {
    builder.onResolve({ filter: /^(fontkit|image-size|(node:)?(path|url))$/ }, ({ importer }) =>
      /node_modules[\\/]svgdom[\\/]src[\\/]/.test(importer) ? { path: 'unused', namespace: 'svgdom' } : undefined,
    );
    builder.onLoad({ filter: /^/, namespace: 'svgdom' }, () => ({
      contents: `const unused = () => '';
        export { unused as default, unused as join, unused as dirname, unused as fileURLToPath, unused as openSync };`,
    }));
  },
};

/** Bundles ES modules, with what they share or import lazily in chunks beside them. Returns what went in. */
export async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile, warnings } = await build({
    bundle: true,
    splitting: true,
    format: 'esm',
    chunkNames: '[name]-[hash]',
    logLevel: 'silent',
    ...options,
    metafile: true,
    plugins: [svgdomWithoutMeasuring, ...(options.plugins ?? [])],
  });
  for (const text of await formatMessages(warnings, { kind: 'warning' })) console.warn(text);
  const files = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  for (const file of files) bundledFiles.add(file);
  return files;
}
