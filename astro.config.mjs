import { defineConfig } from 'astro/config';
import { gallery } from 'beamfig/astro';

// The gallery of the example beams. It uses the built package, so run `npm run build` after a change to site/ or src/.
export default defineConfig({
  outDir: 'out/site',
  integrations: [gallery({ beams: 'beams', prefix: '/' })],
});
