import { decimalText } from '../math/decimal.js';
import { toNumber } from '../math/rational.js';
import type { FileBasics } from '../model/beam-file.js';
import { type Text, text } from './document.js';
import { symbol } from './expression.js';

export const NO_SHEAR_DEFORMATION = 'Deformation by shear is left out.';

/** The value of g, if the file gives a mass or asks for its results in units of mass. */
export function gravitySentences({ writtenUnits, figure }: FileBasics): Text[] {
  const showsMass = Object.values(figure.units).some((unit) => unit && /\b(kg|t)f?\b/.test(unit.text));
  if (!writtenUnits.hasMass && !showsMass) return [];
  const size = decimalText(toNumber(writtenUnits.gravity), 7).replace('.', figure.decimal);
  return [text`A mass counts as its weight, with ${symbol('g')} = ${size} m/s².`];
}
