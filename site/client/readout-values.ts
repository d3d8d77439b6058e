import type { Inline } from '../../src/gallery/inline.js';
import type { Readout, ReadoutTerm } from '../../src/gallery/site-data.js';
import { horner } from '../../src/math/polynomial.js';
import { sizeText } from './inline.js';

/** N, V and M at a position, or on one side of it. */
export interface Reading {
  readonly side?: 'left' | 'right';
  readonly x: Inline;
  readonly values: readonly Inline[];
}

/** One reading, or one for each side where any of the three jumps. */
export function readingsAt(readout: Readout, at: number, shearSign: number): Reading[] {
  const { points } = readout;
  const left = Math.max(
    0,
    points.findLastIndex((point) => point < at),
  );
  const right = Math.min(
    points.length - 2,
    points.findLastIndex((point) => point <= at),
  );
  const [before, after] = [valuesIn(readout, left, at, shearSign), valuesIn(readout, right, at, shearSign)];
  const x = sumText(readout, [{ value: positionValue(readout, at), factor: readout.x.factor }]);
  if (JSON.stringify(before) === JSON.stringify(after)) return [{ x, values: after }];
  return [
    { side: 'left', x, values: before },
    { side: 'right', x, values: after },
  ];
}

/** The number by which a position is written. */
function positionValue({ points, x }: Readout, at: number): number {
  return (x.fromRight ? points.at(-1)! - at : at) * x.scale;
}

function valuesIn(readout: Readout, interval: number, at: number, shearSign: number): Inline[] {
  const start = readout.points[interval]!;
  return readout.fields.map(({ key, terms }) => {
    const sign = key === 'V' ? shearSign : 1;
    const evaluated = (term: ReadoutTerm): number => evaluate(term.coefficients[interval]!, start, at);
    return sumText(
      readout,
      terms.map((term) => ({ value: sign * evaluated(term), factor: term.factor })),
    );
  });
}

/** What is left when terms cancel is rounding error, and counts as zero. */
function evaluate(coefficients: readonly number[], start: number, at: number): number {
  const value = horner(coefficients, at - start);
  return Math.abs(value) <= 1e-11 * horner(coefficients.map(Math.abs), at - start) ? 0 : value;
}

function sumText(format: Readout, terms: readonly { value: number; factor: Inline }[]): Inline {
  const shown = terms.filter(({ value }) => value !== 0);
  if (shown.length === 0) return [{ text: '0' }];
  return shown.flatMap(({ value, factor }, index) => {
    const sign = index === 0 ? (value < 0 ? '−' : '') : value < 0 ? ' − ' : ' + ';
    const size = sizeText(value, format);
    const isImplied = size === '1' && factor[0]?.italic;
    return [{ text: sign + (isImplied ? '' : size) }, ...factor];
  });
}
