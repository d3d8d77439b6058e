import { bundledFont } from './files/bundled-font.js';
import { type Figure, figures } from './library/figure.js';
import { withPositions } from './model/diagnostics.js';
import { sceneToPng } from './output/png.js';

export { comparePng as compare, type PngComparison as Comparison } from './check/compare.js';
export * from './library/common.js';

/** A PNG with its resolution recorded, by default 300 dpi. Throws a `BeamError` above the limit on pixels. */
export function rasterise(figure: Figure, options: { readonly dpi?: number } = {}): Uint8Array {
  const { file, scene } = figures.contentOf(figure);
  return withPositions(file, () => sceneToPng(scene, options.dpi));
}

/** A vector PDF cropped to the figure. */
export async function toPdf(figure: Figure): Promise<Uint8Array> {
  return (await import('./output/pdf.js')).sceneToPdf(figures.contentOf(figure).scene, bundledFont);
}
