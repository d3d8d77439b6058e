import { pathToFileURL } from 'node:url';
import { encodeFigure } from '../../files/encode-figure.js';
import { packageFile } from '../../files/package-file.js';
import { clamp } from '../../geometry/plane.js';
import { lazy } from '../../math/lazy.js';
import { CONVENTIONS } from '../../model/conventions.js';
import { withPositions } from '../../model/diagnostics.js';
import type { FileBasics } from '../../model/file-basics.js';
import { LIMITS } from '../../model/limits.js';
import type { Scene } from '../../model/scene.js';
import { DEFAULT_DPI } from '../../output/dpi.js';
import type { Format } from '../../output/formats.js';
import { rasterSource } from '../../output/png.js';
import { startPool } from '../../workers/pool.js';

/** A thread goes on to the next beams while the PNGs of one are drawn. */
export const BEAMS_AT_ONCE = 2;

/** It takes all their PNGs at once, because this thread is often too busy with a page to hand it more. */
const pngThread = lazy(() =>
  startPool(pathToFileURL(packageFile('dist', 'png-worker.js')), 1, BEAMS_AT_ONCE * Object.keys(CONVENTIONS).length),
);

/**
 * The same bytes as `beamfig render` writes, except that a PNG too large for the limit takes a lower dpi. PNGs are a
 * third of a gallery's work, and are made on a thread of their own.
 */
export async function downloadOf(file: FileBasics, scene: Scene, format: Format): Promise<Uint8Array> {
  if (format !== 'png') return encodeFigure(file, scene, format, DEFAULT_DPI);
  const mostDpi = Math.floor(72 * Math.sqrt(LIMITS.imagePixels / (scene.width * scene.height))) - 1;
  const source = withPositions(file, () => rasterSource(scene, clamp(mostDpi, 1, DEFAULT_DPI)));
  return (await pngThread()).run(source);
}
