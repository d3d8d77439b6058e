import PDFDocument from 'pdfkit';
import { rounded, roundedText } from '../geometry/coordinates.js';
import type { Path } from '../geometry/paths.js';
import { pointOf } from '../geometry/paths.js';
import type { Point } from '../geometry/plane.js';
import { channelsOf, TRANSPARENT } from '../model/color.js';
import type { LabelMark, PathMark, Scene } from '../model/scene.js';
import { plainText } from '../typeset/plain-text.js';
import type { Face, Glyph, GlyphRun } from '../typeset/types.js';
import { paintedMarks, stencilsOf } from './cut-outs.js';

type Pdf = PDFKit.PDFDocument;

/** Gives the file of one of beamfig's own fonts. */
type BundledFont = (id: Face['id']) => Uint8Array;

/** Gives the font file to embed for a face, or nothing if its text is to be drawn as outlines. */
type FontToEmbed = (face: Face) => Uint8Array | undefined;

/** In points. A press may lose a thinner line. */
const THINNEST_LINE = 0.25;

/** To the em, as in the fonts themselves. */
const GLYPH_UNITS = 1000;
const glyphOperators = new WeakMap<Glyph, string>();

/** Labels are laid out with one glyph for each character, so ligatures and other substitutions are turned off. */
const NO_SUBSTITUTION = { liga: false, clig: false, rlig: false, calt: false, ccmp: false, frac: false };

/**
 * A one-page vector PDF of exactly the scene's size. Labels are real text if the scene asks for that, `bundledFont` is
 * given and the font can be embedded. Otherwise they are outlines. This also runs in browsers.
 */
export function sceneToPdf(scene: Scene, bundledFont?: BundledFont): Promise<Uint8Array> {
  const fontToEmbed: FontToEmbed = (face) => {
    if (scene.text !== 'text' || !bundledFont) return undefined;
    return face.id === 'custom' ? face.bytes : bundledFont(face.id);
  };
  const pdf = createDocument(scene);
  if (scene.background !== TRANSPARENT) {
    setColor(pdf, 'fill', scene.background);
    pdf.rect(0, 0, rounded(scene.width), rounded(scene.height)).fill();
  }
  pdf.miterLimit(4);
  const stencils = stencilsOf(scene);
  for (const mark of paintedMarks(scene)) {
    if (mark.kind === 'path') drawPath(pdf, mark, stencils.get(mark));
    else drawLabel(pdf, mark, fontToEmbed);
  }
  return finish(pdf);
}

function createDocument(scene: Scene): Pdf {
  const pdf = new PDFDocument({
    size: [rounded(scene.width), rounded(scene.height)],
    margin: 0,
    // PDFKit would otherwise load a default font that is never used.
    font: '',
    info: {
      Title: plainText(scene.title),
      Subject: plainText(scene.description),
      Creator: 'beamfig',
      CreationDate: new Date(0),
    },
  });
  // PDFKit needs a date for the file's id. A fixed date keeps the bytes the same, but must not be shown.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  return pdf;
}

function finish(pdf: Pdf): Promise<Uint8Array> {
  return new Promise<Blob>((resolve, reject) => {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    pdf.on('data', (chunk) => chunks.push(chunk));
    pdf.on('end', () => resolve(new Blob(chunks)));
    pdf.on('error', reject);
    pdf.end();
  }).then(async (blob) => new Uint8Array(await blob.arrayBuffer()));
}

/** A press prints DeviceGray in black ink alone, and an RGB grey in four inks. PDFKit has no DeviceGray. */
function setColor(pdf: Pdf, use: 'fill' | 'stroke', color: string): void {
  const [red, green, blue] = channelsOf(color);
  if (red === green && green === blue)
    pdf.addContent(`${Number((red! / 255).toFixed(4))} ${use === 'fill' ? 'g' : 'G'}`);
  else if (use === 'fill') pdf.fillColor(color);
  else pdf.strokeColor(color);
}

function drawPath(pdf: Pdf, mark: PathMark, stencils: readonly Path[] = []): void {
  const { path, stroke } = mark;
  const fill = mark.fill !== TRANSPARENT && mark.fill;
  if (path.length === 0 || (!fill && !stroke)) return;
  // PDF allows no change of colour or pen between a path and its painting.
  pdf.save();
  for (const stencil of stencils) {
    trace(pdf, stencil);
    pdf.clip('even-odd');
  }
  if (fill) setColor(pdf, 'fill', fill);
  if (stroke) {
    setColor(pdf, 'stroke', stroke.color);
    pdf.lineWidth(rounded(Math.max(stroke.width, THINNEST_LINE)));
    if (stroke.round) pdf.lineCap('round').lineJoin('round');
    // PDFKit's own `dash` refuses the zero lengths that make round dots.
    if (stroke.dash?.length) pdf.addContent(`[${stroke.dash.map(rounded).join(' ')}] 0 d`);
  }
  trace(pdf, path);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  pdf.restore();
}

function drawLabel(pdf: Pdf, { x, y, color, content, turned }: LabelMark, fontToEmbed: FontToEmbed): void {
  pdf.save();
  setColor(pdf, 'fill', color);
  if (turned) pdf.rotate(-turned, { origin: [rounded(x), rounded(y)] });
  for (const run of content.runs) {
    const font = fontToEmbed(run.face);
    if (font) writeRun(pdf, run, x, y + run.y, font);
    else traceRun(pdf, run, x, y + run.y);
  }
  for (const rule of content.rules.map(thickEnough)) {
    pdf.polygon(...rule.map((corner) => [rounded(x + corner.x), rounded(y + corner.y)])).fill();
  }
  pdf.restore();
}

/** The bar of a fraction or a root lies along the top of its shape. In very small type, it grows upward. */
function thickEnough(rule: readonly Point[]): Point[] {
  const [top, underside] = [...new Set(rule.map(({ y }) => y))].sort((a, b) => a - b);
  return rule.map(({ x, y }) => ({ x, y: y === top ? Math.min(y, underside! - THINNEST_LINE) : y }));
}

/**
 * One fill for each glyph: viewers smooth small shapes better than large ones with many parts. A glyph is the same text
 * wherever it stands, which compression then stores once.
 */
function traceRun(pdf: Pdf, run: GlyphRun, left: number, baseline: number): void {
  const scale = (rounded(run.size) / GLYPH_UNITS).toFixed(5);
  const fills = run.glyphs
    .filter(({ glyph }) => glyph.outline.length > 0)
    .map(
      ({ glyph, x }) =>
        `q ${scale} 0 0 ${scale} ${roundedText(left + x)} ${roundedText(baseline)} cm\n${operatorsOf(glyph)} f Q`,
    );
  if (fills.length > 0) pdf.addContent(fills.join('\n'));
}

function operatorsOf(glyph: Glyph): string {
  if (!glyphOperators.has(glyph))
    glyphOperators.set(
      glyph,
      operators(glyph.outline, (ems) => Math.round(ems * GLYPH_UNITS)),
    );
  return glyphOperators.get(glyph)!;
}

/** Writes word by word, because the font may lack the narrow spaces that labels use. */
function writeRun(pdf: Pdf, run: GlyphRun, left: number, baseline: number, font: Uint8Array): void {
  pdf.font(font as Buffer).fontSize(rounded(run.size));
  for (const { 0: word, index } of run.text.matchAll(/[^\s\p{Cf}]+/gu)) {
    const { x } = run.glyphs[[...run.text.slice(0, index)].length]!;
    pdf.text(word, rounded(left + x), rounded(baseline), {
      baseline: 'alphabetic',
      lineBreak: false,
      // fontkit takes a map of features, which PDFKit's types do not know, and writes to it.
      features: { ...NO_SUBSTITUTION } as never,
    });
  }
}

function trace(pdf: Pdf, path: Path): void {
  pdf.addContent(operators(path, roundedText));
}

/** A path as PDF writes it, which has no quadratic curves. `write` gives each coordinate as it is to be written. */
function operators(path: Path, write: (coordinate: number) => number | string): string {
  const text = ({ x, y }: Point): string => `${write(x)} ${write(y)} `;
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  const steps = path.map((command) => {
    const letter = command[0];
    const from = pen;
    pen = letter === 'Z' ? start : pointOf(command);
    if (letter === 'M') start = pen;
    if (letter === 'Z') return 'h';
    if (letter === 'M' || letter === 'L') return text(pen) + letter.toLowerCase();
    const control = pointOf(command, 0);
    if (letter === 'C') return `${text(control)}${text(pointOf(command, 1))}${text(pen)}c`;
    return `${text(cubicControl(from, control))}${text(cubicControl(pen, control))}${text(pen)}c`;
  });
  return steps.join('\n');
}

/** The control point beside one end of the cubic that follows a quadratic curve. */
function cubicControl(end: Point, control: Point): Point {
  return { x: (end.x + 2 * control.x) / 3, y: (end.y + 2 * control.y) / 3 };
}
