import type { Formula } from '../../algebra/formula.js';
import { isZero, type Rational, signOf, toNumber } from '../../math/rational.js';
import type { Beam, Side } from '../../model/beam.js';
import type { Expectation, Probe, ResultField, StressKind, Subject } from '../../model/beam-file.js';
import type { KeyPath } from '../../model/diagnostics.js';
import { sizesOf } from '../../model/loads/index.js';
import type { UnitPowers } from '../../model/units.js';
import type { FieldReader } from '../field-reader.js';
import {
  ANGLE,
  type Dimension,
  FORCE,
  forceTimesLength,
  LENGTH,
  MOMENT,
  PURE,
  STRESS,
  sameDimension,
} from '../quantity/dimension.js';
import { halfLastDigit, roundingShare } from '../quantity/evaluate.js';
import { sizeOf } from '../quantity/functions.js';
import type { Quantity } from '../quantity/quantity.js';
import { formulaOf } from '../quantity/quantity.js';
import { child, itemsOf, keyOf, type MapNode, type Node, textOf } from '../tree.js';
import { listed, quote } from '../wording.js';
import type { Stiffnesses } from './stiffness.js';
import { hasStiffness } from './stiffness.js';

/** Its value may use the unknown of `find`. */
export interface WrittenExpectation extends Omit<Expectation, 'value'> {
  readonly value: Quantity;
}

export interface WrittenFind {
  readonly symbol: string;
  readonly probe: Probe;
  readonly unit: UnitPowers;
  readonly target: Quantity;
}

type Parts = Pick<Beam<Quantity>, 'supports' | 'loads' | 'section'> & Pick<Stiffnesses, 'impliedNames'>;

const DIMENSIONS: Readonly<Record<Subject['what'], Dimension>> = {
  Fx: FORCE,
  Fy: FORCE,
  Mz: MOMENT,
  N: FORCE,
  V: FORCE,
  M: MOMENT,
  slope: PURE,
  deflection: LENGTH,
  zeroShear: LENGTH,
  contraflexure: LENGTH,
  tension: STRESS,
  compression: STRESS,
  shear: STRESS,
};

/** Without EI, slope and deflection are given times EI. */
export function resultDimension(what: Subject['what'], hasEI: boolean): Dimension {
  if (hasEI || (what !== 'slope' && what !== 'deflection')) return DIMENSIONS[what];
  return forceTimesLength(what === 'slope' ? 2 : 3);
}

export function readExpectations(root: MapNode, beam: Parts, reader: FieldReader): WrittenExpectation[] {
  const items = itemsOf(child(root, 'expect'));
  // A length of 2 m is a bare 2 in the beam's formulas, so those formulas cannot be checked for their dimension.
  const hasBareNumbers =
    items.length > 0 &&
    reader.uses.some(
      ({ node, quantity, dimension, role }) =>
        role === 'a function load' ||
        (dimension !== ANGLE && !isZero(quantity.value) && !reader.usesNames(node) && !beam.impliedNames.has(role)),
    );
  return items.flatMap((node, index) => {
    const written = textOf(child(node, 'value')) ?? '';
    const expression = reader.scope.evaluate(child(node, 'value'), hasBareNumbers && /\d/.test(written))?.expression;
    const subject = readSubject(node, root, beam, reader, ['expect', index]);
    const answer = readAnswer(node, 'value', root, reader);
    // Books print a compressive stress with either sign.
    const value = answer && subject?.kind === 'stress' ? sizeOf(answer) : answer;
    const tolerance = readTolerance(node, root, reader);
    if (!subject || !value || !tolerance || !expression) return [];
    const at = subject.kind === 'ordinate' ? reader.scope.evaluate(child(node, 'at'))?.quantity : undefined;
    const leeway =
      child(node, 'tol') || !isZero(tolerance) ? 0 : roundingShare(expression) * Math.abs(toNumber(value.value));
    const formula = (): Formula => formulaOf(value, ['expect', index, 'value']);
    return [{ subject, value, tolerance, leeway, written, formula, isRounded: !!(value.isRounded || at?.isRounded) }];
  });
}

export function readFind(root: MapNode, beam: Parts, reader: FieldReader): WrittenFind | undefined {
  const node = child(root, 'find');
  if (!node) return undefined;
  const symbol = textOf(child(node, 'symbol'))?.normalize();
  const probe = readSubject(node, root, beam, reader, ['find']);
  const target = readAnswer(node, 'value', root, reader);
  if (probe?.kind === 'extreme') {
    const message = `find cannot use at: ${probe.at}, since an extreme is not linear in the unknown`;
    return reader.report.error(child(node, 'at')!, message, 'give the position at which the condition holds');
  }
  if (!symbol || !probe || probe.kind === 'zero' || probe.kind === 'stress' || !target || reader.report.hasErrors)
    return undefined;
  const sizes = beam.loads.flatMap(sizesOf);
  const [force, length] = reader.uses.find(({ quantity }) => quantity.rate)?.dimension ?? PURE;
  if (sizes.some((size) => size.rate)) return { symbol, probe, target, unit: [force, length] };
  return reader.report.error(
    child(node, 'symbol')!,
    `no load uses the unknown ${quote(symbol)}`,
    `give a load value: ${symbol}`,
  );
}

function readAnswer(node: Node, key: 'value' | 'tol', root: MapNode, reader: FieldReader): Quantity | undefined {
  const what = textOf(child(node, 'what')) as Subject['what'] | undefined;
  const value = child(node, key);
  const written = reader.scope.evaluate(value)?.dimension;
  if (!what || !value || !written) return undefined;
  if (what === 'slope' && hasStiffness(root) && reader.hasDimension(value, ANGLE)) {
    return reader.report.error(value, 'a slope is compared in radians', 'give it in rad or mrad');
  }
  const dimension = resultDimension(what, hasStiffness(root));
  if (dimension !== DIMENSIONS[what] && typeof written !== 'string' && sameDimension(written, DIMENSIONS[what])) {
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

function readTolerance(node: Node, root: MapNode, reader: FieldReader): Rational | undefined {
  const given = child(node, 'tol');
  if (!given) {
    const value = reader.scope.evaluate(child(node, 'value'));
    return value && halfLastDigit(value.expression, reader.scope);
  }
  const tolerance = readAnswer(node, 'tol', root, reader)?.value;
  return tolerance && signOf(tolerance) < 0
    ? reader.report.error(given, 'a tolerance cannot be negative', 'remove the sign')
    : tolerance;
}

function readSubject(node: Node, root: MapNode, beam: Parts, reader: FieldReader, path: KeyPath): Subject | undefined {
  const what = textOf(child(node, 'what')) as Subject['what'] | undefined;
  const at = child(node, 'at');
  const extreme = /^\s*(max|min)(?:imum)?\s*$/i.exec(textOf(at) ?? '')?.[1]?.toLowerCase() as 'max' | 'min' | undefined;
  const refuse = (key: string, subject: string, hint: string): undefined =>
    child(node, key) && reader.report.error(keyOf(node, key), `${subject} takes no ${quote(key)}`, hint);
  if (!what) return undefined;
  if (what === 'zeroShear' || what === 'contraflexure') {
    refuse('at', what, 'give the position as value');
    refuse('side', what, 'remove it');
    return { kind: 'zero', what };
  }
  if (what === 'tension' || what === 'compression' || what === 'shear') {
    checkStressKnown(node, what, root, beam, reader);
    if (!at || extreme) return { kind: 'stress', what };
    const place = readOrdinate(node, 'M', reader, path, what);
    return place?.kind === 'ordinate' ? { kind: 'stress', what, place } : undefined;
  }
  if (!at) return reader.report.error(node, `${what} needs "at"`, 'say where, as in at: 2');
  if (what === 'Fx' || what === 'Fy' || what === 'Mz') {
    refuse('side', 'a reaction', 'remove it');
    if (extreme) return reader.report.error(at, `a reaction has no ${extreme}`, 'give the position of its support');
    const position = supportPosition(at, root, beam, reader);
    return position && { kind: 'reaction', what, at: position };
  }
  if (!extreme) return readOrdinate(node, what, reader, path);
  refuse('side', `the ${extreme} of ${what}`, 'remove it');
  return { kind: 'extreme', what, at: extreme };
}

function supportPosition(node: Node, root: MapNode, { supports }: Parts, reader: FieldReader): Rational | undefined {
  const at = reader.position(node, 'the reaction')?.value;
  const written = child(root, 'supports');
  const isListSound = written?.kind !== 'broken' && itemsOf(written).length === supports.length;
  if (!at || !isListSound || supports.some((support) => support.at.value.equals(at))) return at;
  const places = supports.slice(0, 10).map((support) => reader.distance(support.at.value));
  const hint = places.length > 0 ? `there are supports at ${listed(places, 'and')}` : 'the beam has no supports';
  return reader.report.error(node, `there is no support at ${reader.distance(at)}, and so no reaction`, hint);
}

function checkStressKnown(
  node: Node,
  what: StressKind,
  root: MapNode,
  { section }: Parts,
  { report }: FieldReader,
): void {
  const place = child(node, 'what')!;
  if (!child(root, 'section')) {
    const force = what === 'shear' ? 'V for the shear force' : 'N for the axial force';
    report.error(place, `${what} is a stress, and the beam has no section`, `write ${force}, or add a section`);
  } else if (what === 'shear' && section && !section.shape) {
    report.error(
      place,
      'the shear stress depends on the shape of the section',
      'give the section a shape and its sizes',
    );
  }
}

function readOrdinate(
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
    const hint = 'remove side: at an end, the value just inside the beam is meant';
    return reader.report.error(child(node, 'side')!, `there is no beam to the ${side} of ${reader.distance(at)}`, hint);
  }
  return at && { kind: 'ordinate', what, at, ...(side && { side }), position: () => formulaOf(given, [...path, 'at']) };
}
