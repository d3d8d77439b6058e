import type { Path, PathCommand } from '../../geometry/paths.js';
import { boundsOf, line, segmentsOf, transformed } from '../../geometry/paths.js';
import type { Vertical } from '../../geometry/plane.js';
import { isTooMany, placeInRows, placeLabels } from '../../placement/arrange.js';
import { Band } from '../../placement/band.js';
import { Canvas } from '../../placement/canvas.js';
import type { Stroke } from '../../placement/marks.js';
import type { FigureContext } from '../context.js';
import { pen } from '../context.js';
import { drawEquations } from '../diagram/equations.js';
import { drawFormulaList, withShortNames } from '../diagram/formula-list.js';
import { noteLabels } from '../diagram/note-labels.js';
import { valueNotes } from '../diagram/notes.js';
import type { Quantity } from '../diagram/quantities.js';
import { hatching, ordinates, ordinateTops } from '../diagram/shading.js';
import { drawSigns } from '../diagram/signs.js';
import type { Trace } from '../diagram/trace.js';
import type { ValueNote } from '../diagram/value-note.js';
import type { CurvePiece } from '../smooth-curve.js';
import { curveAlong } from '../smooth-curve.js';
import type { Subplot } from '../stack.js';
import { WEIGHT } from '../themes.js';

/** In points. A wider formula gets a short name. */
const WIDEST_FORMULA = 60;

/** A diagram whose ordinates are measured from a line of any shape, and not from a straight axis. */
export class BasedDiagram {
  /** The line from which the ordinates start, and the one on which they end. Both have one piece for each of the trace. */
  readonly base: readonly CurvePiece[];
  readonly curve: readonly CurvePiece[];
  readonly band: Band;

  /** `baseAt` gives the piece of the base that has a given x. It may change only where the trace's pieces do. */
  constructor(
    private readonly context: FigureContext,
    private readonly quantity: Quantity,
    private readonly trace: Trace,
    baseAt: (x: number) => Omit<CurvePiece, 'left' | 'right'>,
  ) {
    this.base = trace.pieces.map(({ left, right }) => ({ ...baseAt((left + right) / 2), left, right }));
    this.curve = trace.pieces.map((piece, index) => {
      const base = this.base[index]!;
      return {
        ...piece,
        degree: Math.max(piece.degree, base.degree),
        y: (x: number) => base.y(x) + piece.y(x),
        slope: (x: number) => base.slope(x) + piece.slope(x),
      };
    });
    this.band = new Band(context.xScale.left, context.xScale.right);
    for (const { left, right, y } of [...this.base, ...this.curve]) this.band.include(left, right, y);
  }

  /** Fills the area between the two lines, and draws them. */
  paint(canvas: Canvas, baseStroke: Stroke): void {
    const { context, trace } = this;
    const { fill } = context.options;
    const colors = context.theme.diagrams[this.quantity.field];
    const marked = context.options.marks.map(({ value }) => trace.pointAt(value));
    const tops = [...ordinateTops(trace), ...marked];
    const [curve, base] = [lineAlong(this.curve), lineAlong(this.base)];
    if (fill === 'tint') canvas.paint('tint', { path: [...curve, ...this.baseBackward(), ['Z']], fill: colors.tint });
    if (fill === 'hatch')
      canvas.paint('hatch', {
        path: this.lifted(
          hatching(
            trace,
            marked.map(({ x }) => x),
            [],
          ),
        ),
        stroke: pen(colors.hatch, 'thin'),
      });
    canvas.paint('ordinate', {
      path: this.lifted(ordinates(tops)),
      stroke: pen(colors.line, fill === 'hatch' ? 'medium' : 'thin'),
    });
    canvas.paint('base', { path: base, stroke: baseStroke });
    const [first, last] = [this.base[0]!, this.base.at(-1)!];
    const closed: PathCommand[] = [
      ['M', first.left, first.y(first.left)],
      ['L', first.left, this.curve[0]!.y(first.left)],
      ...curve.slice(1),
      ['L', last.right, last.y(last.right)],
    ];
    canvas.paint('outline', { path: closed, stroke: { ...pen(colors.line, 'heavy'), round: true } });
    if (context.options.show.signs)
      this.paintSigns(
        canvas,
        tops.map(({ x }) => x),
      );
    canvas.obstacles.add(this.band.obstacle(WEIGHT.heavy));
  }

  /** Writes each value at the outer end of its ordinate. Returns the list of the formulas that were too long for that. */
  writeValues(canvas: Canvas, sideOf: (base: number, curve: number) => Vertical): Subplot[] {
    const { context, quantity } = this;
    const values = valueNotes(context, quantity, this.trace).map((note): ValueNote => {
      const { x, y } = note.tip.point;
      const base = this.baseY(x, note.tip.holds);
      const side = sideOf(base, base + y);
      const point = { x, y: side * Math.max(side * base, side * (base + y)) };
      return { ...note, tip: { ...note.tip, point, side } };
    });
    const notes = withShortNames(context, quantity, { values, zeros: [] }, WIDEST_FORMULA);
    const labels = noteLabels(context, notes.values, [], 'stacked');
    if (isTooMany(canvas, labels.length)) placeInRows(canvas, labels);
    else placeLabels(canvas, labels);
    return drawFormulaList(context, notes, drawEquations(context, quantity));
  }

  /** At a step, `holds` is −1 for the level before it. */
  private baseY(x: number, holds: number = 1): number {
    const near = x + (holds < 0 ? -1e-6 : 1e-6);
    return (this.base.findLast(({ left }) => left <= near) ?? this.base[0]!).y(x);
  }

  /** Vertical lines from the axis, moved onto the base. */
  private lifted(path: Path): PathCommand[] {
    return segmentsOf(path).flatMap(([{ x }, { y }]) => line(x, this.baseY(x), x, this.baseY(x) + y));
  }

  private baseBackward(): PathCommand[] {
    return this.base
      .toReversed()
      .flatMap((piece): PathCommand[] => [
        ['L', piece.right, piece.y(piece.right)],
        ...curveAlong(piece, piece.right, piece.left),
      ]);
  }

  /** A sign is left out where the base is so steep that it would no longer fit. */
  private paintSigns(canvas: Canvas, ordinateXs: readonly number[]): void {
    const level = new Canvas(canvas.width);
    drawSigns(this.context, level, this.trace.pieces, this.quantity.positiveSide, ordinateXs);
    const marks = level.marks.filter((mark) => mark.kind === 'path');
    for (let index = 0; index < marks.length; index += 2) {
      const { left, right, top, bottom } = boundsOf(marks[index]!.path);
      const drop = this.baseY((left + right) / 2);
      const fits = [left, right].every((x) => {
        const edges = [this.baseY(x), this.baseY(x) + this.trace.pieceAt(x).y(x)];
        return Math.min(...edges) < top + drop + 1 && Math.max(...edges) > bottom + drop - 1;
      });
      for (const mark of fits ? marks.slice(index, index + 2) : [])
        canvas.paint(mark.role, { ...mark, path: transformed(mark.path, 1, 1, 0, drop) });
    }
  }
}

/** One line through all the pieces, with a vertical at each jump. */
function lineAlong(pieces: readonly CurvePiece[]): PathCommand[] {
  return pieces.flatMap((piece, index): PathCommand[] => [
    [index === 0 ? 'M' : 'L', piece.left, piece.y(piece.left)],
    ...curveAlong(piece),
  ]);
}
