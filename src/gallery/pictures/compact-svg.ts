import { rounded } from '../../geometry/coordinates.js';
import type { Path } from '../../geometry/paths.js';
import { remembered } from '../../math/lazy.js';
import { TRANSPARENT } from '../../model/color.js';
import type { LabelMark, Mark, PathMark, Scene } from '../../model/scene.js';
import { relativePathData } from '../../output/svg-outline.js';
import type { GlyphRun } from '../../typeset/types.js';

/** Glyphs are stored at one size, in points, and scaled from there. */
const GLYPH_SIZE = 10;

/**
 * Writes figures for a page, with each glyph, label, shape and panel stored once, however many of them show it. A download
 * cannot do this: it has no ids, so that any number of figures can share a document.
 */
export class CompactSvg {
  private readonly ids = new Map<string, string>();
  /** Figures in several conventions may hold the very same panel. */
  private readonly groups = new Map<readonly Mark[], string>();
  /** The class of each way to fill and stroke a shape. */
  private readonly pens = new Map<string, string>();

  /** `paper` is the colour behind the figures, before a dark page inverts them. */
  constructor(private readonly paper: string) {}

  /** What goes inside the `<svg>` of one figure. It holds no text of the user's. */
  content(scene: Scene): string {
    const background = `<rect width="100%" height="100%" fill="${this.paint(scene.background)}"/>`;
    return [
      background,
      ...scene.guides.map((mark) => this.mark(mark)),
      ...scene.panels.map(({ marks }) => this.group(marks)),
    ].join('');
  }

  /** All that the figures so far refer to. */
  definitions(): string {
    const rules = [...this.pens].map(([style, name]) => `.${name}{${style}}`);
    const shapes = [...this.ids].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`));
    return `<defs><style>${rules.join('')}</style>${shapes.join('')}</defs>`;
  }

  private use(markup: string, attributes: string = ''): string {
    if (!this.ids.has(markup)) this.ids.set(markup, `_${this.ids.size.toString(36)}`);
    return `<use href="#${this.ids.get(markup)}"${attributes}/>`;
  }

  private group(marks: readonly Mark[]): string {
    if (!this.groups.has(marks))
      this.groups.set(marks, this.use(`<g>${marks.map((mark) => this.mark(mark)).join('')}</g>`));
    return this.groups.get(marks)!;
  }

  private mark(mark: Mark): string {
    if (mark.kind === 'path') return mark.path.length > 0 ? this.use(this.shape(mark)) : '';
    return this.use(this.label(mark), ` x="${rounded(mark.x)}" y="${rounded(mark.y)}"`);
  }

  private shape({ path, fill, stroke }: PathMark): string {
    const properties = [
      `fill:${fill ? this.paint(fill) : 'none'}`,
      stroke && `stroke:${this.paint(stroke.color)};stroke-width:${rounded(stroke.width)}`,
      stroke?.dash?.length && `stroke-dasharray:${stroke.dash.map(rounded).join(' ')}`,
      stroke?.round && 'stroke-linecap:round;stroke-linejoin:round',
    ];
    const style = properties.filter(Boolean).join(';');
    if (!this.pens.has(style)) this.pens.set(style, `_${this.pens.size.toString(36)}`);
    return `<path class="${this.pens.get(style)}" d="${relativePathData(path)}"/>`;
  }

  private label({ content, color, turned }: LabelMark): string {
    const rules = content.rules.map((corners) => `<path d="M${corners.flatMap(({ x, y }) => [x, y].map(rounded))}Z"/>`);
    const parts = [...content.runs.map((run) => this.run(run)), ...rules];
    const fill = this.paint(color);
    return `<g${fill === '#000' ? '' : ` fill="${fill}"`}${turned ? ' transform="rotate(-90)"' : ''}>${parts.join('')}</g>`;
  }

  private run({ glyphs, size, y }: GlyphRun): string {
    const place = (x: number): string => (x === 0 ? '' : ` x="${rounded(x)}"`) + (y === 0 ? '' : ` y="${rounded(y)}"`);
    const sized = (shape: string): string =>
      size === GLYPH_SIZE ? shape : this.use(shape, ` transform="scale(${(size / GLYPH_SIZE).toFixed(4)})"`);
    return glyphs
      .filter(({ glyph }) => glyph.outline.length > 0)
      .map(({ glyph, x }) => this.use(sized(glyphShape(glyph.outline)), place(x)))
      .join('');
  }

  private paint(color: string): string {
    return color === TRANSPARENT ? this.paper : shortColor(color);
  }
}

const shortColor = remembered((color: string): string => color.replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3'));

const glyphShapes = new WeakMap<Path, string>();

function glyphShape(outline: Path): string {
  if (!glyphShapes.has(outline)) glyphShapes.set(outline, `<path d="${relativePathData(outline, GLYPH_SIZE)}"/>`);
  return glyphShapes.get(outline)!;
}

export function viewBoxOf({ width, height }: Scene): string {
  return `0 0 ${rounded(width)} ${rounded(height)}`;
}

/** One figure as a file. */
export function compactSvgFile(scene: Scene, paper: string): string {
  const svg = new CompactSvg(paper);
  const content = svg.content(scene);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBoxOf(scene)}">${svg.definitions()}${content}</svg>\n`;
}
