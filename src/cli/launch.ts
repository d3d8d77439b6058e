#!/usr/bin/env node
import { runWithCodeCache } from './code-cache.js';

/** Set by the build: a digest of dist/render.cjs. */
declare const RENDER_DIGEST: string;

// Most of the time that one figure takes is spent compiling, so `render` has a bundle whose compiled code is kept.
const [command, ...rest] = process.argv.slice(2);
const isDrawing = command === 'render' && !rest.includes('--help') && !rest.includes('-h');
if (!(isDrawing && runWithCodeCache(new URL('./render.cjs', import.meta.url), RENDER_DIGEST))) {
  await import(new URL('./main.js', import.meta.url).href);
}
