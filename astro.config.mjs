import { defineConfig, passthroughImageService } from 'astro/config';

// `beamfig gallery` runs this in a temporary copy of the project, beside a `data` folder that holds the solved beams.
export default defineConfig({
  srcDir: './site',
  outDir: './built',
  cacheDir: './cache',
  build: { format: 'file' },
  // Figures arrive finished, so the native image library is never needed.
  image: { service: passthroughImageService() },
  vite: {
    cacheDir: './cache/vite',
    // The copy has Astro alone in its node_modules, so Astro's own imports must be bundled.
    ssr: { noExternal: true },
    // Settings are not looked for in the folders above the copy.
    css: { postcss: {} },
    esbuild: { tsconfigRaw: '{}' },
  },
});
