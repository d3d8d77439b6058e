import { decimalText } from '../math/decimal.js';
import { toNumber } from '../math/rational.js';
import { messages } from '../messages/index.js';
import type { Text } from '../messages/text.js';
import type { FileBasics } from '../model/file-basics.js';
import { symbol } from './expression.js';

/** The value of g, if the file gives a mass or asks for its results in units of mass. */
export function gravitySentences({ writtenUnits, figure }: FileBasics): Text[] {
  const showsMass = Object.values(figure.units).some((unit) => unit && /\b(kg|t)f?\b/.test(unit.text));
  if (!writtenUnits.hasMass && !showsMass) return [];
  const size = decimalText(toNumber(writtenUnits.gravity), 7).replace('.', figure.decimal);
  return [messages().data.gravity(symbol('g'), size)];
}
