import { createRequire } from 'node:module';

/**
 * resvg's native code comes in a separate package for each platform, and npm does not always install it. So resvg is
 * loaded on first use, and everything else works without it. Throws an error that says how to install it.
 */
export function loadResvg(): typeof import('@resvg/resvg-js') {
  try {
    return createRequire(import.meta.url)('@resvg/resvg-js');
  } catch (cause) {
    throw new Error(`cannot make PNG images, because ${problemOf(cause)} SVG and PDF output still work.`, { cause });
  }
}

function problemOf(error: unknown): string {
  const [firstLine = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  const missing = /^Cannot find module '(@resvg\/[\w-]+)'/.exec(firstLine)?.[1];
  const remedy = 'Delete node_modules and the lock file, then install again with optional dependencies turned on.';
  return missing
    ? `the package ${missing} is not installed. This happens when the lock file was made on another platform. ${remedy}`
    : `resvg does not load on this computer (${firstLine}). ${remedy}`;
}
