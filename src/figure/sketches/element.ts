import { line } from '../../geometry/paths.js';
import { intensityLetter } from '../../model/loads/function.js';
import type { Canvas } from '../../placement/canvas.js';
import { spotOnBaseline } from '../../placement/spots.js';
import { write } from '../../placement/write.js';
import { MINUS } from '../../typeset/numbers.js';
import { EQUALS, italic, type RichText, upright } from '../../typeset/rich-text.js';
import { type FigureContext, pen, setText } from '../context.js';
import { quantityOf } from '../diagram/quantities.js';
import { variableName } from '../polynomial-text.js';
import type { Subplot } from '../stack.js';
import { arrow } from '../symbols/arrows.js';
import { BLOCK, drawBlock } from './block.js';
import { type Sketch, sketchRows, writeSymbol } from './sketch-rows.js';

const LOAD_HEIGHT = 16;
const LOAD_ARROWS = 5;
/** Below the axis, in points. */
const DIMENSION_LINE = 36;

/** A length dx of the beam under its load, and the two equations of its equilibrium. */
export function elementPanel(context: FigureContext): Subplot[] {
  const { origin } = context.options;
  const dx = differential([italic(variableName(context))]);
  const load = [italic(loadLetter(context))];
  const element: Sketch = (canvas, x) => {
    drawBlock(context, canvas, x, ['V', 'M'], (face, symbol) =>
      face === origin ? symbol : [...symbol, upright(' + '), ...differential(symbol)],
    );
    drawLoad(context, canvas, x, load);
    drawLength(context, canvas, x, dx);
  };
  const [shear, moment] = [quantityOf(context, 'V'), quantityOf(context, 'M')];
  const equation =
    (symbol: RichText, sign: number, rate: RichText): Sketch =>
    (canvas, x) => {
      const text = [{ over: differential(symbol), under: dx }, EQUALS, upright(sign < 0 ? MINUS : ''), ...rate];
      write(canvas, spotOnBaseline(setText(context, [text]), { x, y: 0 }, 0.5, 0), context.theme.ink);
    };
  const sign = origin === 'left' ? shear.sign : -shear.sign;
  const equations = [equation(shear.symbol, -sign, load), equation(moment.symbol, sign, shear.symbol)];
  return [...sketchRows(context, [element]), ...(context.options.blank ? [] : sketchRows(context, equations))];
}

function differential(symbol: RichText): RichText {
  return [upright('d'), ...symbol];
}

/** The letter with which the author labels a distributed load, or else the usual one. */
function loadLetter({ solution, solved }: FigureContext): string {
  const labels = solution.beam.loads.flatMap((load) =>
    (load.type === 'distributed' || load.type === 'function') && !load.isAxial ? (load.label ?? []) : [],
  );
  return labels.find((label) => /^\p{L}(?:_|\(|$)/u.test(label))?.[0] ?? intensityLetter(solved.file, false);
}

function drawLoad(context: FigureContext, canvas: Canvas, x: number, name: RichText): void {
  const color = context.theme.load;
  const [left, foot] = [x - BLOCK.half, -BLOCK.depth - 0.35];
  const top = foot - LOAD_HEIGHT;
  const xs = Array.from({ length: LOAD_ARROWS }, (_, index) => left + (2 * BLOCK.half * index) / (LOAD_ARROWS - 1));
  canvas.draw(
    'load distributed',
    ...xs.flatMap((at) => arrow({ x: at, y: top }, { x: at, y: foot }, { color, weight: 'thin' })),
    { path: line(left, top, x + BLOCK.half, top), stroke: pen(color, 'medium') },
  );
  writeSymbol(context, canvas, name, { x, y: top - 3 }, [0.5, 1], color);
}

function drawLength(context: FigureContext, canvas: Canvas, x: number, name: RichText): void {
  const { ink } = context.theme;
  const y = DIMENSION_LINE;
  const ends = [x - BLOCK.half, x + BLOCK.half];
  canvas.draw(
    'dimension',
    {
      path: [...line(ends[0]! - 4, y, ends[1]! + 4, y), ...ends.flatMap((at) => line(at, BLOCK.depth + 3, at, y + 4))],
      stroke: pen(ink, 'thin'),
    },
    { path: ends.flatMap((at) => line(at - 2.2, y + 2.2, at + 2.2, y - 2.2)), stroke: pen(ink, 'medium') },
  );
  writeSymbol(context, canvas, name, { x, y: y - 3 }, [0.5, 1], ink);
}
