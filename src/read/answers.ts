import type { Formula } from '../algebra/formula.js';
import type { Rational } from '../math/rational.js';
import { isZero, signOf, toNumber } from '../math/rational.js';
import type { Side } from '../model/beam.js';
import type { Expectation, Probe, ResultField, Subject } from '../model/beam-file.js';
import type { KeyPath } from '../model/diagnostics.js';
import { type Measured, UNIT_OF } from '../model/measured.js';
import type { FieldReader } from './field-reader.js';
import {
  ANGLE,
  combineDimensions,
  type Dimension,
  FORCE,
  forceTimesLength,
  PURE,
  sameDimension,
} from './quantity/dimension.js';
import { halfLastDigit, roundingShare } from './quantity/evaluate.js';
import { sizeOf } from './quantity/functions.js';
import type { Quantity } from './quantity/quantity.js';
import { formulaOf } from './quantity/quantity.js';
import type { MapNode, Node } from './tree.js';
import { child, itemsOf, textOf } from './tree.js';
/** Its value may use the unknown of `find`. */
export interface WrittenExpectation<S = Subject> extends Omit<Expectation<S>, 'value'> {
  readonly value: Quantity;
}

function dimensionOf(what: Measured): Dimension {
  return [...UNIT_OF[what], 0];
}

/** Without EI, slope and deflection are given times EI. */
export function resultDimension(what: Measured, hasEI: boolean): Dimension {
  if (hasEI || !['slope', 'deflection', 'ux', 'uy', 'rz'].includes(what)) return dimensionOf(what);
  return forceTimesLength(sameDimension(dimensionOf(what), PURE) ? 2 : 3);
}

interface Setting {
  readonly hasStiffness: boolean;
  /** The names that formulas use although `let` does not define them. */
  readonly impliedNames: ReadonlyMap<string, Quantity>;
}

/** The items of `expect`. `readSubject` says what each is about. */
export function readExpectations<S extends { readonly kind: string }>(
  root: MapNode,
  { hasStiffness, impliedNames }: Setting,
  reader: FieldReader,
  readSubject: (item: Node, path: KeyPath) => S | undefined,
): WrittenExpectation<S>[] {
  const items = itemsOf(child(root, 'expect'));
  // A length of 2 m is a bare 2 in the beam's formulas, so those formulas cannot be checked for their dimension.
  const hasBareNumbers =
    items.length > 0 &&
    reader.uses.some(
      ({ node, quantity, dimension, role }) =>
        role === 'a function load' ||
        (dimension !== ANGLE && !isZero(quantity.value) && !reader.usesNames(node) && !impliedNames.has(role)),
    );
  return items.flatMap((node, index) => {
    const written = textOf(child(node, 'value')) ?? '';
    const expression = reader.scope.evaluate(child(node, 'value'), hasBareNumbers && /\d/.test(written))?.expression;
    const earlier = reader.uses.length;
    const subject = readSubject(node, ['expect', index]);
    const at = reader.uses[earlier]?.quantity;
    const answer = readAnswer(node, 'value', hasStiffness, reader);
    // Books print a compressive stress with either sign.
    const value = answer && subject?.kind === 'stress' ? sizeOf(answer) : answer;
    const tolerance = readTolerance(node, hasStiffness, reader);
    if (!subject || !value || !tolerance || !expression) return [];
    const leeway =
      child(node, 'tol') || !isZero(tolerance) ? 0 : roundingShare(expression) * Math.abs(toNumber(value.value));
    const formula = (): Formula => formulaOf(value, ['expect', index, 'value']);
    const isBareZero = !child(node, 'tol') && !isZero(tolerance) && isZero(value.value);
    const isRounded = !!(value.isRounded || at?.isRounded);
    return [{ subject, value, tolerance, isBareZero, leeway, written, formula, isRounded }];
  });
}

export function readAnswer(
  node: Node,
  key: 'value' | 'tol',
  hasStiffness: boolean,
  reader: FieldReader,
): Quantity | undefined {
  const what = textOf(child(node, 'what')) as Measured | undefined;
  const value = child(node, key);
  const written = reader.scope.evaluate(value)?.dimension;
  if (!what || !value || !written) return undefined;
  if (sameDimension(dimensionOf(what), PURE) && hasStiffness && reader.hasDimension(value, ANGLE)) {
    return reader.report.error(value, 'a slope is compared in radians', 'give it in rad or mrad');
  }
  // An ordinate of an influence line is per unit of force.
  const perLoad = (of: Dimension): Dimension => (child(node, 'influence') ? combineDimensions(of, FORCE, -1) : of);
  const [dimension, usual] = [perLoad(resultDimension(what, hasStiffness)), perLoad(dimensionOf(what))];
  if (!sameDimension(dimension, usual) && typeof written !== 'string' && sameDimension(written, usual)) {
    return reader.report.error(
      value,
      `without EI, the ${what} is known only as a multiple of 1/EI`,
      'add EI, or E and I',
    );
  }
  return key === 'value'
    ? reader.magnitude(value, dimension, what)
    : reader.quantity(value, dimension, `the tolerance of ${what}`);
}

function readTolerance(node: Node, hasStiffness: boolean, reader: FieldReader): Rational | undefined {
  const given = child(node, 'tol');
  if (!given) {
    const value = reader.scope.evaluate(child(node, 'value'));
    return value && halfLastDigit(value.expression, reader.scope);
  }
  const tolerance = readAnswer(node, 'tol', hasStiffness, reader)?.value;
  return tolerance && signOf(tolerance) < 0
    ? reader.report.error(given, 'a tolerance cannot be negative', 'remove the sign')
    : tolerance;
}

export function extremeIn(at: Node | undefined): 'max' | 'min' | undefined {
  return /^\s*(max|min)(?:imum)?\s*$/i.exec(textOf(at) ?? '')?.[1]?.toLowerCase() as 'max' | 'min' | undefined;
}

export function readOrdinate(
  node: Node,
  what: ResultField,
  reader: FieldReader,
  path: KeyPath,
  role: string = what,
): Probe | undefined {
  const given = reader.position(child(node, 'at'), role);
  const at = given?.value;
  const side = textOf(child(node, 'side')) as Side | undefined;
  if (at && side && (side === 'left' ? isZero(at) : reader.length?.value.equals(at))) {
    const noun = reader.track ? 'member' : 'beam';
    const hint = `remove side: at an end, the value just inside the ${noun} is meant`;
    return reader.report.error(
      child(node, 'side')!,
      `there is no ${noun} to the ${side} of ${reader.distance(at)}`,
      hint,
    );
  }
  return at && { kind: 'ordinate', what, at, ...(side && { side }), position: () => formulaOf(given, [...path, 'at']) };
}
