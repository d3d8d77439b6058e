import { NUMBERS } from '../../math/arithmetic.js';
import { Polynomial } from '../../math/polynomial.js';
import { toNumber } from '../../math/rational.js';
import type { Load } from '../../model/beam.js';
import { mapLoad, spreadsOf } from '../../model/loads/index.js';
import { NOISE } from '../../model/value-at.js';
import { own } from '../format/shape.js';
import type { Quantity } from '../quantity/quantity.js';
import type { Report } from '../report.js';
import { child, itemsOf, type Node, textOf } from '../tree.js';
import { excerpt } from '../wording.js';
import { directionOf } from './distributed.js';

const OPPOSITES: Readonly<Record<string, string>> = {
  down: 'up',
  up: 'down',
  left: 'right',
  right: 'left',
  cw: 'ccw',
  ccw: 'cw',
};

const SIZE_KEYS = ['value', 'total', 'start', 'end', 'coefficients'];

const MINUS = /^\s*[-−–]\s*/;
/** A number with a minus sign, alone or in a product. Any later sign belongs to an exponent. */
const NEGATIVE = /^\s*[-−–]\s*[\d.](?:[\d.][eE][-+−]|(?<=[\d.])[eE][-+−]|\^[-+−]|[^-+−–])*$/;
const ZERO_TEXT = /^\s*[-−–]?0[0.]*(?:\s+\S+)?\s*$/;

/** The places on each piece of a distributed load at which its sense is looked at. */
const SAMPLES = 16;

/**
 * Someone who counts upward as positive writes `value: -10, direction: down` for a downward load, and someone else
 * writes it for an upward one. `load` is what the item has been read as.
 */
export function checkSign(item: Node, load: Load<Quantity>, report: Report): void {
  const direction = textOf(child(item, 'direction')) ?? '';
  const opposite = own(OPPOSITES, direction);
  const keys = SIZE_KEYS.filter((key) => child(item, key));
  const sizesIn = (key: string): readonly Node[] =>
    key === 'coefficients' ? itemsOf(child(item, key)) : [child(item, key)!];
  const sizes = keys.flatMap(sizesIn).filter((node) => !ZERO_TEXT.test(textOf(node) ?? ''));
  if (!opposite || sizes.length === 0 || !sizes.every((node) => NEGATIVE.test(textOf(node) ?? ''))) return;
  if (!actsAgainst(item, load)) return;

  const positive = keys.map((key) => {
    const texts = sizesIn(key).map((node) => excerpt(textOf(node)!.replace(MINUS, '')));
    return `${key}: ${key === 'coefficients' ? `[${texts.join(', ')}]` : texts[0]}`;
  });
  report.error(
    sizes[0]!,
    `${excerpt(textOf(sizes[0])!)} with direction ${direction} is ambiguous: the minus sign may repeat the direction, or reverse it`,
    `write ${positive.join(', ')} with direction: ${direction}, or with direction: ${opposite}`,
  );
}

/** Whether all of a load acts against its direction. One that changes sign needs its signs. */
function actsAgainst(item: Node, written: Load<Quantity>): boolean {
  const load = mapLoad(written, ({ value }) => value);
  if (load.type === 'point' || load.type === 'moment') return load.value.lt(0);
  const values = spreadsOf(load, NUMBERS).flatMap(({ from, to, coefficients }) => {
    const intensity = Polynomial.of(...coefficients);
    return Array.from({ length: SAMPLES + 1 }, (_, step) => intensity.at(to.sub(from).mul(step).div(SAMPLES)));
  });
  const signed = values.map((value) => directionOf(item).sign * toNumber(value));
  return Math.min(...signed) < 0 && Math.max(...signed) <= -NOISE * Math.min(...signed);
}
