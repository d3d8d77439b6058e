const LABEL = /<path (class="label"[^<>]*?) d="([^"]*)"(?:\/>|><\/path>)/g;
/** A glyph is a move and then relative commands alone, so its shape is the same text wherever it stands. */
const GLYPH = /^M(-?[\d.]+) (-?[\d.]+)([a-z][^A-Z]*)$/;

/**
 * The same picture in fewer bytes, with each glyph's outline written once. It is for pictures that a page
 * shows as images: a download has no ids, so that any number of figures can share a document.
 */
export function shareGlyphs(svg: string): string {
  const ids = new Map<string, string>();
  const shared = (path: string): string => {
    const [, x, y, shape] = GLYPH.exec(path) ?? [];
    if (shape === undefined) return `<path d="${path}"/>`;
    if (!ids.has(shape)) ids.set(shape, `g${ids.size}`);
    return `<use href="#${ids.get(shape)}" x="${x}" y="${y}"/>`;
  };
  const body = svg.replace(
    LABEL,
    (_, attributes: string, data: string) => `<g ${attributes}>${data.split(/(?=M)/).map(shared).join('')}</g>`,
  );
  const outlines = [...ids].map(([shape, id]) => `<path id="${id}" d="M0 0${shape}"/>`);
  return body.replace('</svg>', `<defs>${outlines.join('')}</defs></svg>`);
}
