import type { Inline } from '../../../src/gallery/inline.js';
import { inlineOf, phraseOf } from '../../../src/gallery/inline.js';
import type { MovingField, MovingLine, MovingView, Quantity } from '../../../src/gallery/moving-data.js';
import { messages } from '../../../src/messages/index.js';
import { ordinateAt } from '../../../src/solve/influence/float-line.js';
import type { Reader } from './reader.js';
import { extremesOf, type Loading, type Ordinate, pointsOfLine } from './statics.js';
import { label, type Point, polyline, shape } from './svg.js';

// In pixels.
const HEIGHTS = { field: 118, line: 64 };
/** Above each plot for its title and a value, and below it for a value. */
const MARGINS = { top: 46, bottom: 20 };

type Place = (ordinate: Ordinate) => Point;

/** The diagrams in their envelopes and the influence lines, one under another from y = 0. */
export class Plots {
  readonly shapes: SVGElement[] = [];
  height = 0;

  /** `across` turns a place on the beam into pixels. */
  constructor(
    private readonly moving: MovingView,
    private readonly loading: Loading,
    private readonly reader: Reader,
    private readonly across: (x: number) => number,
  ) {
    const addLines = (): void => {
      for (const line of moving.lines) this.addLine(line);
    };
    // What the file is about comes nearest to the beam.
    if (moving.mover === 'unit load') addLines();
    for (const field of moving.fields) this.addField(field);
    if (moving.mover !== 'unit load') addLines();
  }

  private addField(field: MovingField): void {
    const lower = field.envelope.map(([x, min]): Ordinate => [x, min]);
    const band = [...field.envelope.map(([x, , max]): Ordinate => [x, max]), ...lower.reverse()];
    const title = [...field.symbol, { text: field.unit && ` [${field.unit}]` }];
    const place = this.addPlot(field, title, band, HEIGHTS.field);
    const diagram = this.loading.diagram(field);
    const marks =
      this.moving.mover === 'lane'
        ? this.atSection(field)
        : extremesOf(diagram).filter(([, value]) => this.reader.text(field, value) !== '0');
    this.add(
      field,
      polyline('envelope', [...band, band[0]!].map(place)),
      polyline('diagram', this.closed(diagram).map(place)),
      this.axis(place),
      ...marks.flatMap((mark) => this.value(field, mark, place)),
    );
  }

  private atSection(field: MovingField): Ordinate[] {
    const { front } = this.loading.stance;
    return [[front, this.loading.fieldAt(field, front, 'left')]];
  }

  private addLine(line: MovingLine): void {
    const points = pointsOfLine(line.line);
    const title = inlineOf(messages().mover.influenceLine(phraseOf(...line.symbol)));
    const place = this.addPlot(line, title, points, HEIGHTS.line);
    const { axles, length } = this.loading;
    const under = axles
      .filter(({ at }) => at >= 0 && at <= length)
      .map(({ at }): Ordinate => [at, ordinateAt(line.line, at)]);
    // An ordinate is an effect for each unit of load.
    const scale = Math.max(...points.map(([, value]) => Math.abs(value)));
    const isApart = ([x]: Ordinate, index: number): boolean =>
      under.every(([other], at) => at === index || Math.abs(this.across(other) - this.across(x)) > 44);
    this.add(
      line,
      polyline('envelope line', this.closed(points).map(place)),
      this.axis(place),
      ...under.map((ordinate) => polyline('ordinate', [place([ordinate[0], 0]), place(ordinate)])),
      ...under.flatMap((ordinate, index) =>
        this.value(line, ordinate, place, scale).slice(0, isApart(ordinate, index) ? 2 : 1),
      ),
    );
  }

  /** Makes room for a plot of these ordinates, and returns where each is drawn. */
  private addPlot(quantity: Quantity, title: Inline, ordinates: readonly Ordinate[], height: number): Place {
    const up = this.reader.upward(quantity);
    const levels = [0, ...ordinates.map(([, value]) => up * value)];
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    const top = this.height + MARGINS.top;
    this.shapes.push(label('title', [0, this.height + 22], 'start', title));
    this.height = top + height + MARGINS.bottom;
    return ([x, value]) => [this.across(x), top + (height * (high - up * value)) / (high - low || 1)];
  }

  private add({ what }: Quantity, ...shapes: SVGElement[]): void {
    this.shapes.push(shape('g', { 'data-plot': what }, ...shapes));
  }

  private closed(ordinates: readonly Ordinate[]): Ordinate[] {
    return [[0, 0], ...ordinates, [this.loading.length, 0]];
  }

  private axis(place: Place): SVGElement {
    return polyline('axis', this.closed([]).map(place));
  }

  /** A dot, and its value on the side away from the axis. */
  private value(quantity: Quantity, ordinate: Ordinate, place: Place, scale?: number): SVGElement[] {
    const [x, y] = place(ordinate);
    const isBelow = this.reader.upward(quantity) * ordinate[1] < 0;
    const text = this.reader.text(quantity, ordinate[1], scale);
    const share = ordinate[0] / this.loading.length;
    const anchor = share < 0.03 ? 'start' : share > 0.97 ? 'end' : 'middle';
    return [
      shape('circle', { class: 'dot', cx: x, cy: y, r: 3 }),
      label('value', [x, y + (isBelow ? 18 : -8)], anchor, [{ text }]),
    ];
  }
}
