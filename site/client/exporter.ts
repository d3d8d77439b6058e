import type { Scene } from '../../src/model/scene.js';
import { DEFAULT_DPI } from '../../src/output/dpi.js';
import { sceneToPdf } from '../../src/output/pdf.js';
import { pixelSize } from '../../src/output/pixel-size.js';
import { resolutionChunk, withPngChunks } from '../../src/output/png-chunks.js';

export async function pdfBlob(scene: Scene): Promise<Blob> {
  return new Blob([new Uint8Array(await sceneToPdf(scene))], { type: 'application/pdf' });
}

/** The browser rasterises in place of resvg. Throws a `Refusal` above the limit on pixels. */
export async function pngBlob(scene: Scene, svg: Blob): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), pixelSize(scene, DEFAULT_DPI));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = canvas.getContext('2d')!;
  context.fillStyle = scene.background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const plain = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!plain) throw new Error('the image is too large for this browser');
  const png = withPngChunks(new Uint8Array(await plain.arrayBuffer()), [resolutionChunk(DEFAULT_DPI)]);
  return new Blob([new Uint8Array(png)], { type: 'image/png' });
}
