import type { BeamFile } from '../model/beam-file.js';
import { withPositions } from '../model/diagnostics.js';
import type { Scene } from '../model/scene.js';

export const FORMATS = ['svg', 'png', 'pdf'] as const;

export type Format = (typeof FORMATS)[number];

export function isFormat(name: string): name is Format {
  return FORMATS.includes(name as Format);
}

/** Each format loads its libraries on first use. Throws a `BeamError` for an image that would be too large. */
export async function encodeFigure(file: BeamFile, scene: Scene, format: Format, dpi: number): Promise<Uint8Array> {
  if (format === 'svg') return new TextEncoder().encode((await import('./svg.js')).sceneToSvg(scene));
  if (format === 'pdf') return (await import('./pdf.js')).sceneToPdf(scene);
  const { sceneToPng } = await import('./png.js');
  return withPositions(file, () => sceneToPng(scene, dpi));
}
