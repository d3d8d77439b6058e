import { fractionText, isZero } from '../../math/rational.js';
import { LIMITS } from '../../model/limits.js';
import type { Extent, FieldReader } from '../field-reader.js';
import { quantity } from '../format/shape.js';
import { forceTimesLength } from '../quantity/dimension.js';
import { add, multiply, negate, type Quantity, subtract } from '../quantity/quantity.js';
import { child, itemsOf, keyOf, type Node } from '../tree.js';
import { DIRECTION, DISTRIBUTED_HINTS, directed, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';

export const polynomial: LoadFormat<'distributed'> = {
  description: 'A load whose intensity is a polynomial.',
  mistakenNames: ['parabolic', 'quadratic', 'cubic'],
  example: 'from: 0, to: 4, coefficients: [0, 0, 1]',
  keys: {
    ...ENDS,
    direction: DIRECTION,
    coefficients: {
      kind: 'list',
      description:
        'The list c0, c1, c2, … for the intensity c0 + c1·t + c2·t² + …, with t = x − from. Positive is down.',
      item: quantity('A coefficient.'),
      size: {
        max: LIMITS.polynomialDegree + 1,
        noun: `coefficients (a polynomial's degree is at most ${LIMITS.polynomialDegree})`,
      },
      example: '[0, 0, 1]',
    },
  },
  required: ['coefficients'],
  hints: { ...DISTRIBUTED_HINTS, value: 'for an expression in x, write type: function' },

  read(node, reader) {
    const extent = reader.extent(node, 'the load');
    const list = child(node, 'coefficients');
    if (list?.kind === 'empty' || (list?.kind === 'list' && list.items.length === 0)) {
      const message = 'a polynomial load needs at least one coefficient';
      return reader.report.error(keyOf(node, 'coefficients'), message, 'for example, [0, 0, 1]');
    }
    const written = itemsOf(list).map((item, power) =>
      reader.magnitude(item, forceTimesLength(-1 - power), `the coefficient c${power}`),
    );
    if (!extent || !written.every((one) => one !== undefined)) return undefined;
    const coefficients = extent.isReversed ? readReversed(node, written, extent, reader) : written;
    return coefficients && directed(node, extent, coefficients);
  },
};

/**
 * When `from` is the right end, t may be x − from, which is negative, or the distance from `from`. The two give the
 * same load only if there are no odd powers. Otherwise the load is refused, and the hint spells out both.
 */
function readReversed(
  node: Node,
  written: Quantity[],
  { from, to }: Extent,
  reader: FieldReader,
): Quantity[] | undefined {
  const items = itemsOf(child(node, 'coefficients'));
  const isOdd = (power: number): boolean => power % 2 === 1;
  const signed = shifted(written, subtract(from, to));
  if (written.every(({ value }, power) => !isOdd(power) || (isZero(value) && !reader.usesNames(items[power])))) {
    return signed;
  }
  const mirrored = written.map((one, power) => (isOdd(power) ? negate(one) : one));
  const [left, right] = [reader.distance(from.value), reader.distance(to.value)];
  const listOf = (values: Quantity[]): string => `[${values.map(({ value }) => fractionText(value)).join(', ')}]`;
  // Numbers in place of names would hold only for the present values of those names.
  const hint = [...items, child(node, 'from'), child(node, 'to')].some((one) => reader.usesNames(one))
    ? `swap from and to, and rewrite the coefficients so that t is measured to the right from ${left}`
    : `swap from and to, and write coefficients: ${listOf(shifted(mirrored, subtract(from, to)))} if t is the distance from ${right}, or coefficients: ${listOf(signed)} if t = x − ${right}`;
  const message = `this polynomial load runs leftward from ${right} to ${left}, so the sign of t is ambiguous`;
  return reader.report.error(child(node, 'from')!, message, hint);
}

/** The coefficients of p(t + step), by repeated synthetic division. */
export function shifted(coefficients: readonly Quantity[], step: Quantity): Quantity[] {
  const result = [...coefficients];
  for (let done = 0; done < result.length - 1; done++) {
    for (let power = result.length - 2; power >= done; power--) {
      result[power] = add(result[power]!, multiply(step, result[power + 1]!));
    }
  }
  return result;
}
