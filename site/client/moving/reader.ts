import type { Inline } from '../../../src/gallery/inline.js';
import { inlineOf, phraseOf } from '../../../src/gallery/inline.js';
import type { MovingView, Quantity, WorstCase } from '../../../src/gallery/moving-data.js';
import type { ResultRow } from '../../../src/gallery/site-data.js';
import { messages } from '../../../src/messages/index.js';
import type { Convention } from '../../../src/model/conventions.js';
import { sizeText } from '../inline.js';
import { extremesOf, type Loading, pointsOfLine } from './statics.js';
import { lengthOfVehicle } from './travel.js';

/** As a share of the greatest value. Less than this is what rounding leaves of a zero. */
const NOISE = 1e-8;

/** Turns the solver's values into those that a reader sees, under one convention. */
export class Reader {
  private readonly totalLoad: number;
  private readonly length: number;

  constructor(
    private readonly moving: MovingView,
    private readonly convention: Convention,
  ) {
    const { axles, patch, lane, points } = moving;
    this.length = points.at(-1)!;
    this.totalLoad = axles.reduce((total, { load }) => total + load, ((patch?.value ?? 0) + lane) * this.length);
  }

  /** 1 where the solver's positive values are drawn above the axis. */
  upward({ what }: Quantity): number {
    return what === 'M' && this.convention.saggingSide === 'below' ? -1 : this.sign(what);
  }

  /** `scale` is the size that such values have. */
  text({ what }: Quantity, value: number, scale: number = this.totalLoad * (what === 'V' ? 1 : this.length)): string {
    return this.number(this.sign(what) * value, scale);
  }

  caseName({ what, bound, place }: WorstCase): string {
    return messages().mover.worstCase((bound === 'max') === this.sign(what) > 0, what, this.moving.symbols, place);
  }

  /** Where the loads are, and what they do there. */
  rows(loading: Loading): ResultRow[] {
    const { mover, reactions, lines, fields, axles } = this.moving;
    const say = messages().mover;
    const { front, heading } = loading.stance;
    const row = (quantity: Quantity, value: number, remark: Inline = [], scale?: number): ResultRow => ({
      symbol: quantity.symbol,
      value: [{ text: withUnit(this.text(quantity, value, scale), quantity.unit) }],
      remark,
    });
    const subject =
      mover === 'lane'
        ? say.theSection
        : mover === 'unit load' || lengthOfVehicle(this.moving) === 0
          ? say.theLoad
          : say[axles.length > 0 ? 'frontAxle' : 'frontEnd'](heading);
    const sections = [...reactions, ...lines.filter(({ what }) => what !== 'Fy' && what !== 'Mz')].map((line) => {
      const scale = this.totalLoad * Math.max(...pointsOfLine(line.line).map(([, value]) => Math.abs(value)));
      return row(line, loading.valueOf(line), [], scale);
    });
    const peaks = fields.toReversed().flatMap((field) => {
      if (mover === 'lane') return row(field, loading.fieldAt(field, front, 'left'), [{ text: say.atTheSection }]);
      const [min, max] = extremesOf(loading.diagram(field));
      const both = Object.entries(this.sign(field.what) > 0 ? { max, min } : { max: min, min: max });
      return both
        .filter(([, [, value]]) => this.text(field, value) !== '0')
        .map(([bound, [x, value]]) => {
          const symbol = [...field.symbol, { text: bound, script: 'sub' as const }];
          const position = phraseOf(X, { text: `\u00a0=\u00a0${this.place(x)}` });
          return row({ ...field, symbol }, value, inlineOf(say.at(position)));
        });
    });
    return [{ symbol: [X], value: [{ text: this.place(front) }], remark: [{ text: subject }] }, ...sections, ...peaks];
  }

  private place(x: number): string {
    return withUnit(this.number(this.moving.fromRight ? this.length - x : x, this.length), this.moving.lengthUnit);
  }

  private number(value: number, scale: number): string {
    // An axle that is nudged off a jump must not turn an exact half into a little less.
    const clean = Number(value.toPrecision(9));
    return Math.abs(value) <= NOISE * scale ? '0' : (value < 0 ? '−' : '') + sizeText(clean, this.moving);
  }

  private sign(what: Quantity['what']): number {
    return what === 'V' ? this.convention.shearSign : 1;
  }
}

const X = { text: 'x', italic: true };

function withUnit(number: string, unit: string): string {
  return unit && number !== '0' ? `${number}\u00a0${unit}` : number;
}
