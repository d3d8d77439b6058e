import type { Formula } from '../../math/formula.js';
import { isZero, type Rational, rational, ZERO } from '../../math/rational.js';
import type { DistributedLoad, Load, MomentLoad, PointLoad, Side } from '../../model/beam.js';
import type { FieldReader } from '../field-reader.js';
import {
  ANGLE,
  FORCE,
  forceTimesLength,
  INTENSITY,
  LENGTH,
  MOMENT,
  sameDimension,
  unitText,
} from '../quantity/dimension.js';
import { constant, divide, type Quantity, subtract } from '../quantity/quantity.js';
import { QuantityError } from '../quantity/quantity-error.js';
import { child, itemsOf, keyOf, type MapNode, type Node, textOf } from '../tree.js';
import { quote } from '../wording.js';

type LoadReader = (node: Node, reader: FieldReader, hinges: readonly Quantity[]) => Load<Quantity> | undefined;

const READERS: Readonly<Record<string, LoadReader>> = {
  point: readPoint,
  moment: readMoment,
  uniform: readUniform,
  linear: readLinear,
  polynomial: readPolynomial,
};

const ANGLES: Readonly<Record<string, Rational>> = {
  right: ZERO,
  down: rational(90),
  left: rational(180),
  up: rational(270),
};

export function readLoads(root: MapNode, hinges: readonly Quantity[], reader: FieldReader): Load<Quantity>[] {
  return itemsOf(child(root, 'loads')).flatMap((node) => {
    const read = READERS[textOf(child(node, 'type')) ?? ''];
    const load = read && reader.scope.attempt(node, () => read(node, reader, hinges));
    const label = textOf(child(node, 'label'));
    return load ? [label === undefined ? load : { ...load, label }] : [];
  });
}

function readPoint(node: Node, reader: FieldReader, hinges: readonly Quantity[]): PointLoad<Quantity> | undefined {
  const at = reader.position(child(node, 'at'), 'the load');
  const value = reader.magnitude(child(node, 'value'), FORCE, 'a point load');
  const angle = readAngle(node, reader);
  const [x = constant(ZERO), y = constant(ZERO)] = ['x', 'y'].map((key) =>
    reader.quantity(child(child(node, 'arm'), key), LENGTH, 'an arm'),
  );
  const bracket =
    isZero(x.value) && isZero(y.value) ? {} : { arm: { x, y }, ...sideAtHinge(node, at, hinges, 'bracket', reader) };
  return at && value && { type: 'point', at, value: atAngle(value, angle), angle: angle.value, ...bracket };
}

/** A formula has the sine and cosine as numbers, so it would hold for one value of a named angle only. */
function atAngle(force: Quantity, angle: Quantity): Quantity {
  const formula = (): Formula => {
    if (angle.formula().every(({ powers }) => powers.size === 0)) return force.formula();
    throw new QuantityError('symbolic results cannot have a symbol as an angle', 'write the angle as a number');
  };
  return { ...force, formula };
}

function readAngle(node: Node, reader: FieldReader): Quantity {
  if (child(node, 'angle') && child(node, 'direction')) {
    reader.report.error(keyOf(node, 'direction'), 'a point load has both "angle" and "direction"', 'keep one of them');
  }
  const angle = reader.quantity(child(node, 'angle'), ANGLE, 'the angle');
  return angle ?? constant(ANGLES[textOf(child(node, 'direction')) ?? 'down']!);
}

function readMoment(node: Node, reader: FieldReader, hinges: readonly Quantity[]): MomentLoad<Quantity> | undefined {
  const at = reader.position(child(node, 'at'), 'the couple');
  const value = reader.magnitude(child(node, 'value'), MOMENT, 'a couple');
  const direction = textOf(child(node, 'direction')) as 'cw' | 'ccw' | undefined;
  const side = sideAtHinge(node, at, hinges, 'couple', reader);
  return at && value && direction && { type: 'moment', at, value, direction, ...side };
}

/** Away from a hinge, `side` changes nothing and is dropped. */
function sideAtHinge(
  node: Node,
  at: Quantity | undefined,
  hinges: readonly Quantity[],
  noun: string,
  reader: FieldReader,
): { side?: Side } {
  if (!at || !hinges.some((hinge) => hinge.value.equals(at.value))) return {};
  if (!child(node, 'side')) {
    const message = `the ${noun} is on the hinge at ${reader.distance(at.value)}, so it needs a "side": which part carries it`;
    reader.report.error(child(node, 'at')!, message, 'add side: left or side: right');
  }
  return { side: textOf(child(node, 'side')) as Side };
}

function readUniform(node: Node, reader: FieldReader): DistributedLoad<Quantity> | undefined {
  const stretch = reader.stretch(node, 'the load');
  const value = readIntensity(child(node, 'value'), reader);
  const total = reader.magnitude(child(node, 'total'), FORCE, 'the total of a uniform load');
  const hint = 'give value for a force per length, or total for the whole force';
  if (child(node, 'value') && child(node, 'total')) {
    return reader.report.error(keyOf(node, 'total'), 'a uniform load has both "value" and "total"', hint);
  }
  if (!child(node, 'value') && !child(node, 'total'))
    return reader.report.error(node, 'a uniform load needs "value" or "total"', hint);
  if (!stretch) return undefined;
  if (!total) return value && { type: 'distributed', ...stretch, coefficients: [value] };
  return { type: 'distributed', ...stretch, coefficients: [divide(total, subtract(stretch.to, stretch.from))], total };
}

function readIntensity(node: Node | undefined, reader: FieldReader): Quantity | undefined {
  const dimension = reader.scope.evaluate(node)?.dimension;
  if (typeof dimension !== 'object' || !sameDimension(dimension, FORCE)) {
    return reader.magnitude(node, INTENSITY, 'a uniform load');
  }
  const message = `wrong dimension for a uniform load: ${quote(textOf(node)!)} is a force, not a force per length`;
  const hint = `give it in a unit such as ${unitText(INTENSITY, reader.scope.units)}, or write total for the whole force`;
  return reader.report.error(node!, message, hint);
}

function readLinear(node: Node, reader: FieldReader): DistributedLoad<Quantity> | undefined {
  const stretch = reader.stretch(node, 'the load');
  const start = reader.magnitude(child(node, 'start'), INTENSITY, 'the intensity "start"');
  const end = reader.magnitude(child(node, 'end'), INTENSITY, 'the intensity "end"');
  if (!stretch || !start || !end) return undefined;
  return {
    type: 'distributed',
    ...stretch,
    coefficients: [start, divide(subtract(end, start), subtract(stretch.to, stretch.from))],
  };
}

function readPolynomial(node: Node, reader: FieldReader): DistributedLoad<Quantity> | undefined {
  const stretch = reader.stretch(node, 'the load');
  const list = child(node, 'coefficients');
  if (list?.kind === 'empty' || (list?.kind === 'list' && list.items.length === 0)) {
    return reader.report.error(
      keyOf(node, 'coefficients'),
      'a polynomial load needs at least one coefficient',
      'for example, [0, 0, 1]',
    );
  }
  const coefficients = itemsOf(list).map((item, power) =>
    reader.magnitude(item, forceTimesLength(-1 - power), `the coefficient c${power}`),
  );
  return stretch && coefficients.every((one) => one !== undefined)
    ? { type: 'distributed', ...stretch, coefficients }
    : undefined;
}
