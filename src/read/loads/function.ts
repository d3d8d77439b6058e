import { approximate, NoApproximation } from '../../math/approximate.js';
import { decimalText } from '../../math/decimal.js';
import { toNumber, ZERO } from '../../math/rational.js';
import type { FunctionLoad } from '../../model/beam.js';
import type { Extent, FieldReader } from '../field-reader.js';
import { aliases } from '../format/hints.js';
import { quantity } from '../format/shape.js';
import { dimensionNoun, INTENSITY, unitText } from '../quantity/dimension.js';
import type { Expression } from '../quantity/expression.js';
import { constant, divide, finished, negate, type Quantity, subtract } from '../quantity/quantity.js';
import { QuantityError } from '../quantity/quantity-error.js';
import { child, type Node, textOf } from '../tree.js';
import { quote } from '../wording.js';
import { DIRECTION, DISTRIBUTED_HINTS, directed, directionOf, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';
import { equationOf } from './varying/equation.js';
import { Expansion, type Term } from './varying/expansion.js';
import { VARIABLE, varies } from './varying/variable.js';

export const functionLoad: LoadFormat<'function' | 'distributed'> = {
  description: 'A load whose intensity is an expression in x.',
  synonyms: ['expression', 'formula', 'equation'],
  mistakenNames: ['sine', 'sinusoidal', 'cosine', 'elliptical', 'exponential', 'variable', 'varying'],
  example: 'from: 0, to: 6, value: 12x - 2x^2',
  keys: {
    ...ENDS,
    direction: DIRECTION,
    value: quantity('The intensity. x is measured from the left end of the beam, and positive is down.'),
  },
  aliases: aliases({ value: 'intensity expression function w q' }),
  required: ['value'],
  hints: DISTRIBUTED_HINTS,

  read(node, reader) {
    const extent = reader.extent(node, 'the load');
    const value = child(node, 'value');
    const expression = reader.scope.parseFunction(value, VARIABLE);
    if (!extent || !value || !expression) return undefined;
    if (reader.scope.isDefined(VARIABLE) && varies(expression)) {
      const message = 'x is ambiguous here: it is the position under the load, and also a name that the file defines';
      return reader.report.error(value, message, 'give that name another letter');
    }
    return reader.scope.attempt(value, () => {
      const expansion = new Expansion(extent, reader.scope);
      checkDimension(value, expansion, expression, reader);
      const terms = expansion.of(expression).map((term) => ({ ...term, factor: finished(term.factor) }));
      for (const { factor } of terms)
        reader.note(value, factor, INTENSITY, 'a function load', expansion.unitOf(expression));
      if (terms.some(({ shape }) => shape)) return curved(node, extent, expansion, expression, terms, reader);
      return directed(node, extent, coefficientsOf(terms, extent));
    });
  },
};

/** A coefficient of x may have any power of length, so only a force, a moment or the like can be told to be wrong. */
function checkDimension(node: Node, expansion: Expansion, expression: Expression, { scope }: FieldReader): void {
  const dimension = expansion.dimensionOf(expression);
  if (typeof dimension === 'string' || (dimension[0] === 1 && dimension[1] < 0)) return;
  const message = `wrong dimension for a function load: ${quote(textOf(node)!)} is ${dimensionNoun(dimension)}, not a force per length`;
  throw new QuantityError(message, `give it in a unit such as ${unitText(INTENSITY, scope.units)}`);
}

function coefficientsOf(terms: readonly Term[], { from, to }: Extent): Quantity[] {
  return Array.from({ length: 1 + Math.max(...terms.map(({ power }) => power)) }, (_, power) => {
    const factor = terms.find((term) => term.power === power)?.factor ?? constant(ZERO);
    return Array.from({ length: power }).reduce<Quantity>((rest) => divide(rest, subtract(to, from)), factor);
  });
}

const FAULTS: Readonly<Record<NoApproximation['reason'], readonly [message: string, hint: string]>> = {
  undefined: ['has no value at', 'look for the root of a negative number, or for 0/0'],
  unbounded: ['grows without limit near', 'look for a division by zero, or end the load before that place'],
  wavy: ['changes too quickly to be followed near', 'split it into several loads, each over a part of the beam'],
};

function curved(
  node: Node,
  { from, to }: Extent,
  expansion: Expansion,
  expression: Expression,
  terms: readonly Term[],
  reader: FieldReader,
): FunctionLoad<Quantity> {
  const { sign, isAxial } = directionOf(node);
  try {
    const pieces = approximate(
      terms.map(
        ({ power, shape }) =>
          (t: number) =>
            t ** power * (shape?.(t) ?? 1),
      ),
    );
    const factors = terms.map(({ factor }) => expansion.asFactor(sign < 0 ? negate(factor) : factor));
    const equation = { ...equationOf(expression, reader.scope), sign };
    return { type: 'function', from, to, factors, pieces, equation, ...(isAxial && { isAxial }) };
  } catch (error) {
    if (!(error instanceof NoApproximation)) throw error;
    const place = toNumber(from.value) + toNumber(to.value.sub(from.value)) * error.near;
    const [message, hint] = FAULTS[error.reason];
    throw new QuantityError(
      `this intensity ${message} x = ${decimalText(place, 3)} ${reader.scope.units.length}`,
      hint,
    );
  }
}
