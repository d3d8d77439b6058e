import { withPositions } from '../model/diagnostics.js';
import type { FileBasics } from '../model/file-basics.js';
import type { Scene } from '../model/scene.js';
import type { Format } from '../output/formats.js';
import { bundledFont } from './bundled-font.js';

/** Each format loads its libraries on first use. Throws a `BeamError` for an image that would be too large. */
export async function encodeFigure(file: FileBasics, scene: Scene, format: Format, dpi: number): Promise<Uint8Array> {
  if (format === 'svg') return Buffer.from((await import('../output/svg.js')).sceneToSvg(scene));
  if (format === 'pdf') return (await import('../output/pdf.js')).sceneToPdf(scene, bundledFont);
  const { rasterSource } = await import('../output/png.js');
  const { rasteriseInBackground } = await import('../output/raster.js');
  return (await rasteriseInBackground(withPositions(file, () => rasterSource(scene, dpi)))).png();
}
