import { type Figure, figures } from './library/figure.js';

export * from './library/common.js';

/** A vector PDF cropped to the figure. Its labels are always outlines, since the font files are not in this bundle. */
export async function toPdf(figure: Figure): Promise<Uint8Array> {
  return (await import('./output/pdf.js')).sceneToPdf(figures.contentOf(figure).scene);
}
