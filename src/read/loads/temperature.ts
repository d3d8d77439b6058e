import { decimalText } from '../../math/decimal.js';
import { isZero, rational, toNumber } from '../../math/rational.js';
import { isSymbolic } from '../contents.js';
import type { FieldReader } from '../field-reader.js';
import { aliases, hintFor } from '../format/hints.js';
import { quantity } from '../format/shape.js';
import { ANGLE, LENGTH, PURE } from '../quantity/dimension.js';
import { add, constant, divide, formulaIfAny, multiply, type Quantity, subtract } from '../quantity/quantity.js';
import { reportMissingStiffness } from '../stiffness.js';
import { child, type Node } from '../tree.js';
import { DISTRIBUTED_HINTS, ENDS } from './distributed.js';
import type { LoadFormat } from './kind.js';

export const temperature: LoadFormat<'temperature'> = {
  description: 'A change of temperature of the two faces.',
  synonyms: ['thermal', 'temp'],
  mistakenNames: ['heat', 'gradient', 'temperaturegradient'],
  example: 'top: 0, bottom: 30, alpha: 1.2e-5, depth: 0.4',
  keys: {
    ...ENDS,
    top: quantity('How much warmer the top face gets.'),
    bottom: quantity('How much warmer the bottom face gets.'),
    alpha: quantity('The coefficient of thermal expansion, per degree.'),
    depth: quantity('The distance between the two faces. The default is the depth of the section.'),
  },
  aliases: aliases({ alpha: 'α expansion', depth: 'h height', top: 'ttop upper', bottom: 'tbottom bot lower' }),
  required: ['top', 'bottom', 'alpha'],
  hints: {
    ...DISTRIBUTED_HINTS,
    ...hintFor(
      ['value', 'dt', 'deltat', 'change'],
      'give the change of each face as top and bottom, even if they are equal',
    ),
  },

  read(node, reader, { root, section, supports, hasStiffness }) {
    const extent = reader.extent(node, 'the load');
    const [top, bottom] = ['top', 'bottom'].map((key) => readChange(child(node, key), reader));
    const alpha = reader.positive(child(node, 'alpha'), PURE, 'alpha');
    if (alpha?.value.gt(1) && !isSymbolic(root)) {
      const hint = `tables give it in millionths, so you may mean ${decimalText(toNumber(alpha.value), 12)}e-6`;
      reader.report.error(
        child(node, 'alpha')!,
        'alpha is a strain for each degree, and this one is far too large',
        hint,
      );
    }
    const ownDepth = section && add(section.top, section.bottom);
    const depth = child(node, 'depth') ? reader.positive(child(node, 'depth'), LENGTH, 'the depth') : ownDepth;
    const degree = degreeOf(node, reader);
    if (!extent || !top || !bottom || !alpha || !degree) return undefined;

    const rise = subtract(bottom, top);
    const bends = !isZero(rise.value) || !isZero(rise.rate ?? rise.value) || formulaIfAny(rise)?.isZero === false;
    if (bends && !child(node, 'depth') && !child(root, 'section')) {
      reader.report.error(
        node,
        'the two faces change by different amounts, so the load needs "depth"',
        'add depth, or a section',
      );
    }
    if ((bends || supports.some(({ incline }) => incline)) && !hasStiffness) {
      reportMissingStiffness(child(node, 'type')!, 'this change of temperature', reader);
    }
    const level = section ? divide(section.top, ownDepth!) : constant(rational(1, 2));
    const { from, to } = extent;
    return {
      type: 'temperature',
      from,
      to,
      top,
      bottom,
      mean: add(top, multiply(rise, level)),
      alpha,
      ...(depth && { depth }),
      degree,
    };
  },
};

/** `30°` reads as an angle. */
function readChange(node: Node | undefined, reader: FieldReader): Quantity | undefined {
  return reader.magnitude(node, reader.hasDimension(node, ANGLE) ? ANGLE : PURE, 'a change of temperature');
}

function degreeOf(load: Node, { scope, report }: FieldReader): string | undefined {
  const units = ['top', 'bottom', 'alpha'].flatMap((key) => {
    const node = child(load, key);
    const unit = scope.evaluate(node)?.written?.find((one) => one.unit.scale)?.unit;
    return node && unit ? [{ node, unit }] : [];
  });
  const odd = units.find(({ unit }) => unit.scale !== units[0]!.unit.scale);
  if (!odd) return units[0]?.unit.name ?? '°';
  return report.error(
    odd.node,
    `this load has both ${units[0]!.unit.name} and ${odd.unit.name}`,
    'give top, bottom and alpha in the same degrees',
  );
}
