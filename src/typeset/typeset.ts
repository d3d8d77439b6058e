import type { Box, Point } from '../geometry/plane.js';
import { cornersOf, NO_BOX, union } from '../geometry/plane.js';
import { ITALIC, MATH, REGULAR } from './bundled-faces.js';
import type { Radical } from './rich-text.js';
import { type Fraction, plainText, type RichText, type Span, valuesIn } from './rich-text.js';
import type { Face, Glyph, GlyphRun, Typeset } from './types.js';

// In ems.
const SCRIPT_SIZE = 0.72;
const SCRIPT_SHIFT = { sub: 0.2, sup: -0.38 };
const BAR_HEIGHT = 0.26;
const BAR_THICKNESS = 0.05;
const BAR_GAP = 0.14;
const LINE_PITCH = 1.15;

interface Line {
  readonly runs: GlyphRun[];
  readonly rules: Point[][];
  box: Box;
  advance: number;
}

export function faceFor(character: string, italic: boolean, custom: Face | undefined): Face | undefined {
  if (custom?.glyph(character)) return custom;
  if (italic && ITALIC.glyph(character)) return ITALIC;
  return REGULAR.glyph(character) ? REGULAR : MATH.glyph(character) ? MATH : undefined;
}

/** Sets lines of text, centred on one another. The origin is on the first baseline. */
export function typeset(lines: readonly RichText[], size: number, custom: Face | undefined): Typeset {
  if (lines.length === 1) return finished(lines, setLine(lines[0]!, size, custom));

  const set = lines.map((text) => setLine(text, size, custom));
  const width = Math.max(...set.map((line) => line.advance));
  const block = emptyLine();
  let baseline = 0;
  set.forEach((line, index) => {
    if (index > 0) baseline = Math.max(baseline + LINE_PITCH * size, block.box.bottom + BAR_GAP * size - line.box.top);
    append(block, line, (width - line.advance) / 2, baseline);
  });
  return finished(lines, block);
}

export function scaledTypeset(content: Typeset, factor: number): Typeset {
  const scale = (box: Box): Box => ({
    left: box.left * factor,
    top: box.top * factor,
    right: box.right * factor,
    bottom: box.bottom * factor,
  });
  const runs = content.runs.map((run) => ({
    ...run,
    size: run.size * factor,
    y: run.y * factor,
    glyphs: run.glyphs.map(({ glyph, x }) => ({ glyph, x: x * factor })),
  }));
  const rules = content.rules.map((rule) => rule.map(({ x, y }) => ({ x: x * factor, y: y * factor })));
  return { ...content, runs, rules, box: scale(content.box) };
}

function setLine(text: RichText, size: number, custom: Face | undefined): Line {
  const line = emptyLine();
  for (const part of text) {
    if ('over' in part) setFraction(line, part, size, custom);
    else if ('radicand' in part) setRadical(line, part, size, custom);
    else setSpan(line, part, size, custom);
  }
  return line;
}

function setSpan(line: Line, span: Span, fullSize: number, custom: Face | undefined): void {
  const size = span.script ? fullSize * SCRIPT_SIZE : fullSize;
  const y = span.script ? SCRIPT_SHIFT[span.script] * fullSize : 0;
  // An italic letter leans over whatever follows it, unless that is a subscript.
  if (span.script !== 'sub' && !span.italic) line.advance = Math.max(line.advance, line.box.right);

  let { left, top, right, bottom } = line.box;
  let { advance } = line;
  let run: { text: string; face: Face; size: number; y: number; glyphs: { glyph: Glyph; x: number }[] } | undefined;
  let previous = '';
  const firstChoice = custom ?? (span.italic ? ITALIC : REGULAR);
  for (const character of span.text) {
    const found = firstChoice.glyph(character);
    const face = found ? firstChoice : faceFor(character, span.italic ?? false, custom);
    if (!face) throw new RangeError(`No font has the character ${character}.`);
    if (run?.face === face) advance += face.kerning(previous, character) * size;
    else {
      run = { text: '', face, size, y, glyphs: [] };
      line.runs.push(run);
    }
    const glyph = found ?? face.glyph(character)!;
    run.text += character;
    run.glyphs.push({ glyph, x: advance });
    left = Math.min(left, advance + glyph.box.left * size);
    right = Math.max(right, advance + glyph.box.right * size);
    top = Math.min(top, y + glyph.box.top * size);
    bottom = Math.max(bottom, y + glyph.box.bottom * size);
    advance += glyph.advance * size;
    previous = character;
  }
  line.advance = advance;
  line.box = { left, top, right, bottom };
}

function setFraction(line: Line, fraction: Fraction, size: number, custom: Face | undefined): void {
  const [over, under] = [setLine(fraction.over, size, custom), setLine(fraction.under, size, custom)];
  const margin = 0.1 * size;
  const left = line.advance + (line.runs.length > 0 ? margin : 0);
  const width = Math.max(over.box.right, under.box.right) + 2 * margin;
  const middle = -BAR_HEIGHT * size;
  const half = (BAR_THICKNESS * size) / 2;
  const bar = { left, top: middle - half, right: left + width, bottom: middle + half };
  const gap = BAR_GAP * size;
  append(line, over, left + (width - over.advance) / 2, bar.top - gap - Math.max(over.box.bottom, 0.04 * size));
  append(line, under, left + (width - under.advance) / 2, bar.bottom + gap - Math.min(under.box.top, -0.66 * size));
  line.rules.push(cornersOf(bar));
  line.box = union(line.box, bar);
  line.advance = bar.right + margin;
}

/** The sign is drawn, and not taken from a font, so that it fits any radicand and keeps its weight. */
function setRadical(line: Line, { radicand }: Radical, size: number, custom: Face | undefined): void {
  const inner = setLine(radicand, size, custom);
  const left = Math.max(line.advance, line.box.right) + 0.04 * size;
  const top = Math.min(inner.box.top, -0.68 * size) - (0.1 + BAR_THICKNESS) * size;
  const bottom = Math.max(inner.box.bottom, 0.06 * size);
  const hook = bottom - Math.min(0.48 * (bottom - top), 0.62 * size);
  const width = 0.5 * size + 0.1 * (bottom - top);
  const right = left + width + Math.max(inner.advance, inner.box.right) + 0.1 * size;
  const at = (x: number, y: number, down = 0): Point => ({ x: left + x * size, y: y + down * size });
  const barBottom = top + BAR_THICKNESS * size;
  line.rules.push([
    at(0, hook, 0.08),
    at(0.16, hook),
    at(0.335, bottom, -0.15),
    { x: left + width - 0.04 * size, y: top },
    { x: right, y: top },
    { x: right, y: barBottom },
    { x: left + width, y: barBottom },
    at(0.335, bottom),
    at(0.3, bottom),
    at(0.105, hook, 0.075),
    at(0.02, hook, 0.115),
  ]);
  append(line, inner, left + width + 0.04 * size, 0);
  line.box = union(line.box, { left, top, right, bottom });
  line.advance = right + 0.04 * size;
}

function append(target: Line, part: Line, dx: number, dy: number): void {
  const move = (box: Box): Box => ({
    left: box.left + dx,
    top: box.top + dy,
    right: box.right + dx,
    bottom: box.bottom + dy,
  });
  for (const { text, face, size, y, glyphs } of part.runs) {
    target.runs.push({ text, face, size, y: y + dy, glyphs: glyphs.map(({ glyph, x }) => ({ glyph, x: x + dx })) });
  }
  target.rules.push(...part.rules.map((rule) => rule.map(({ x, y }) => ({ x: x + dx, y: y + dy }))));
  target.box = union(target.box, move(part.box));
}

function emptyLine(): Line {
  return { runs: [], rules: [], box: NO_BOX, advance: 0 };
}

function finished(lines: readonly RichText[], { runs, rules, box }: Line): Typeset {
  const [text, values] = [lines.map(plainText).join(' '), lines.flatMap(valuesIn)];
  return { text, values, runs, rules, box: runs.length > 0 ? box : { left: 0, top: 0, right: 0, bottom: 0 } };
}
