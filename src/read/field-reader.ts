import { decimalText } from '../math/decimal.js';
import { isZero, type Rational, signOf, toNumber, ZERO } from '../math/rational.js';
import { LIMITS } from '../model/limits.js';
import { angleUnitOf, inDegrees } from './quantity/angles.js';
import { ANGLE, type Dimension, dimensionNoun, LENGTH, PURE, sameDimension, unitText } from './quantity/dimension.js';
import type { Expression } from './quantity/expression.js';
import { constant, finished, type Quantity } from './quantity/quantity.js';
import type { Scope } from './quantity/scope.js';
import type { UnitPower } from './quantity/units.js';
import { isOnly, LENGTH_UNITS } from './quantity/units.js';
import type { Report } from './report.js';
import { child, type Node, textOf } from './tree.js';
import { excerpt, listed, quote } from './wording.js';

/** A part of the beam, with `from` to the left of `to`. */
export interface Extent {
  readonly from: Quantity;
  readonly to: Quantity;
  /** Whether the file has the two ends the other way round. */
  readonly isReversed: boolean;
}

/** A quantity that has been read, and what it was read as. */
export interface Use {
  readonly node: Node;
  readonly quantity: Quantity;
  readonly dimension: Dimension;
  readonly role: string;
  /** The unit that it was written in, if any. */
  readonly written: readonly UnitPower[] | undefined;
}

/** A member of a frame or a chain of members, while positions are measured along it. */
export interface Track {
  /** `member AB` or `chain A-B-C`. */
  readonly name: string;
  /** Its nodes from the first to the last. The name of each stands for its distance. */
  readonly stations: readonly Station[];
}

interface Station {
  readonly name: string;
  readonly at: Quantity;
}

/** As shares of a length that is irrational: how far short of it, and how far past it, a decimal still means the end. */
const NEAR_THE_END = { before: 1e-9, after: 5e-4 };

/**
 * Reads the quantities of a validated tree. Each method returns nothing for a value that is absent or at fault, and
 * reports the fault. `role` is what a message calls the value.
 */
export class FieldReader {
  /** Unset where it is at fault; positions are then not held against it. */
  length: Quantity | undefined;
  track: Track | undefined;
  /** The unit that the length is written in, where that is not the unit of bare numbers. */
  lengthUnit: string | undefined;
  /** The `at` of each support whose name `let` gives another value. */
  shadowed: ReadonlyMap<string, Node> = new Map();
  /** Everything that has been read so far, whether or not it was valid. */
  readonly uses: Use[] = [];
  readonly positions = new Set<Node>();
  readonly ends: [from: Node, to: Node][] = [];

  constructor(
    readonly scope: Scope,
    readonly report: Report,
  ) {}

  /** The size of a load or an answer: the only places where the unknown of `find` may stand. */
  magnitude(node: Node | undefined, dimension: Dimension, role: string): Quantity | undefined {
    const result = this.scope.evaluate(node);
    if (!node || !result) return undefined;
    const isRadians = dimension === ANGLE && angleUnitOf(result) === 'rad' && this.hasDimension(node, PURE);
    if (typeof result.dimension !== 'string' && !sameDimension(result.dimension, dimension) && !isRadians) {
      const message = `wrong dimension for ${role}: ${quote(textOf(node)!)} is ${dimensionNoun(result.dimension)}, not ${dimensionNoun(dimension)}`;
      const unit = unitText(dimension, this.scope.units);
      return this.report.error(node, message, unit ? `give it in a unit such as ${unit}` : 'give it with no unit');
    }
    const quantity = dimension === ANGLE ? this.scope.attempt(node, () => inDegrees(result)) : result.quantity;
    return quantity && this.note(node, finished(quantity), dimension, role, result.written);
  }

  /** Adds a quantity to `uses`, and checks that its size is within the limits. */
  note(
    node: Node,
    quantity: Quantity,
    dimension: Dimension,
    role: string,
    written: Use['written'],
  ): Quantity | undefined {
    this.uses.push({ node, quantity, dimension, role, written });
    const isValid = isInRange(quantity.value, LIMITS.exponent) && isInRange(quantity.rate ?? ZERO, LIMITS.exponent);
    return isValid ? quantity : this.outOfRange(node, role, LIMITS.exponent);
  }

  quantity(node: Node | undefined, dimension: Dimension, role: string): Quantity | undefined {
    const quantity = this.magnitude(node, dimension, role);
    if (!quantity?.rate) return quantity;
    const hint = 'the unknown may stand only in the size of a load, where results are linear in it';
    return this.report.error(node!, `${role} cannot depend on the unknown of find`, hint);
  }

  positive(node: Node | undefined, dimension: Dimension, role: string): Quantity | undefined {
    const quantity = this.quantity(node, dimension, role);
    if (!quantity || signOf(quantity.value) > 0) return quantity;
    return this.report.error(
      node!,
      `${role} must be greater than zero, but it is ${numberText(quantity.value)}`,
      'give a positive value',
    );
  }

  readLength(node: Node | undefined): void {
    const length = this.positive(node, LENGTH, 'the length');
    const isValid = !length || isInRange(length.value, LIMITS.lengthExponent);
    this.length = isValid ? length : this.outOfRange(node!, 'the length', LIMITS.lengthExponent);
    const written = this.scope.evaluate(node)?.expression;
    const unit = written && leadingLengthUnit(written);
    if (unit !== this.scope.units.length) this.lengthUnit = unit;
  }

  position(node: Node | undefined, role: string): Quantity | undefined {
    const name = textOf(node)?.trim() ?? '';
    const support = this.shadowed.get(name);
    if (support && support !== node) {
      const message = `${quote(name)} is ambiguous here: it names a support, and another quantity under let`;
      return this.report.error(node!, message, 'rename one of the two');
    }
    if (node) this.positions.add(node);
    if (node && this.track) return this.positionOnTrack(node, role, this.track);
    const at = this.quantity(node, LENGTH, `the position of ${role}`);
    if (!at || this.isWithinLength(at)) return at;
    const message = `${role} at ${this.distance(at.value)} is off the beam, which runs from 0 to ${this.distance(this.length!.value)}`;
    const hint = `positions are measured from the left end, and bare numbers are in ${this.scope.units.length}`;
    const remedy = this.lengthUnit
      ? `; write ${this.lengthUnit} after this one, or add units: {length: ${this.lengthUnit}}`
      : '';
    return this.report.error(node!, message, hint + remedy);
  }

  /** Reads something whose positions are distances along a track. */
  along<T>(track: Track, read: () => T): T {
    [this.length, this.track] = [track.stations.at(-1)!.at, track];
    const result = read();
    [this.length, this.track] = [undefined, undefined];
    return result;
  }

  /** The `from` and `to` of an item, in either order. They default to the ends of the beam. */
  extent(item: Node, role: string): Extent | undefined {
    const [fromNode, toNode] = [child(item, 'from'), child(item, 'to')];
    const from = fromNode ? this.position(fromNode, `the start of ${role}`) : constant(ZERO);
    const to = toNode ? this.position(toNode, `the end of ${role}`) : this.length;
    if (fromNode && toNode) this.ends.push([fromNode, toNode]);
    if (!from || !to) return undefined;
    if (from.value.lt(to.value)) return { from, to, isReversed: false };
    if (from.value.gt(to.value)) return { from: to, to: from, isReversed: true };
    const message = `${role} has no length: "from" and "to" are both at ${this.distance(to.value)}`;
    const hint = `give from and to as two different positions, both measured from ${this.track?.stations[0]?.name ?? 'the left end'}`;
    return this.report.error(fromNode ?? toNode!, message, hint);
  }

  /** Whether a value is written with units that have this dimension. */
  hasDimension(node: Node | undefined, dimension: Dimension): boolean {
    const own = this.scope.evaluate(node)?.dimension;
    return typeof own === 'object' && sameDimension(own, dimension);
  }

  usesNames(node: Node | undefined): boolean {
    const expression = this.scope.evaluate(node)?.expression;
    return expression !== undefined && this.scope.namesIn(expression).length > 0;
  }

  /** `2.5 m`. */
  distance(value: Rational): string {
    return `${numberText(value)} ${this.scope.units.length}`;
  }

  private positionOnTrack(node: Node, role: string, { name, stations }: Track): Quantity | undefined {
    const text = textOf(node)?.trim().normalize() ?? '';
    const spelledOut = this.scope.has('node') ? undefined : /^node\s+(.+)$/.exec(text)?.[1];
    const [station, again] = stations.filter((one) => one.name === (spelledOut ?? text));
    if (station && again) {
      const hint = `write ${this.distance(station.at.value)} or ${this.distance(again.at.value)}`;
      return this.report.error(node, `${quote(text)} is ambiguous here: the ${name} passes that node twice`, hint);
    }
    if (station) return spelledOut ? station.at : this.positionOfStation(node, role, station);
    if (spelledOut) {
      const names = stations.map((one) => excerpt(one.name));
      return this.report.error(
        node,
        `node ${excerpt(spelledOut)} is not on the ${name}`,
        `its nodes are ${listed(names, 'and')}`,
      );
    }

    const at = this.quantity(node, LENGTH, `the position of ${role}`);
    if (!at) return undefined;
    const near = stations.find((one, rank) => {
      const past = toNumber(at.value) / toNumber(one.at.value) - 1;
      const allowed = rank === stations.length - 1 ? NEAR_THE_END.after : NEAR_THE_END.before;
      return one.at.isRounded && past > -NEAR_THE_END.before && past < allowed;
    });
    if (near || this.isWithinLength(at)) return near?.at ?? at;
    const message = `${role} at ${this.distance(at.value)} is off the ${name}, which is ${this.distance(this.length!.value)} long`;
    return this.report.error(
      node,
      message,
      `distances are measured along the ${name.split(' ')[0]}, from ${stations[0]!.name}`,
    );
  }

  /** The name of a node may also be a number, or a name under `let`. */
  private positionOfStation(node: Node, role: string, { name, at }: Station): Quantity | undefined {
    if (/^[\d.]/.test(name)) {
      const isNumber = /^[\d.]+$/.test(name);
      const distance = isNumber ? this.quantity(node, LENGTH, `the position of ${role}`) : undefined;
      if (distance?.value.equals(at.value)) return distance;
      const hint = `write node ${name} for the node, or ${isNumber ? `${name} ${this.scope.units.length}` : `(${name})`} for the distance`;
      return this.report.error(node, `${quote(name)} is ambiguous here: it names a node, and is also a distance`, hint);
    }
    if (!this.scope.isDefined(name) || !this.mayBeLength(node)) return at;
    const message = `${quote(name)} is ambiguous here: it names a node, and another quantity under let`;
    return this.report.error(node, message, 'rename one of the two');
  }

  private mayBeLength(node: Node): boolean {
    return typeof this.scope.evaluate(node)?.dimension !== 'object' || this.hasDimension(node, LENGTH);
  }

  private isWithinLength({ value }: Quantity): boolean {
    return !this.length || (signOf(value) >= 0 && value.lte(this.length.value));
  }

  private outOfRange(node: Node, role: string, exponent: number): undefined {
    const message = `${role} is out of range: the limits of its size are 1e-${exponent} and 1e${exponent}`;
    return this.report.error(node, message, 'check its exponent and its unit');
  }
}

function leadingLengthUnit(expression: Expression): string | undefined {
  if (expression.kind === 'compound') return leadingLengthUnit(expression.left);
  if (expression.kind !== 'measure') return undefined;
  return LENGTH_UNITS.map((names) => names.split(' ')[0]!).find((name) => isOnly(expression.units, name));
}

function numberText(value: Rational): string {
  return decimalText(toNumber(value), 12);
}

export function isInRange(value: Rational, exponent: number): boolean {
  const size = Math.abs(toNumber(value));
  return isZero(value) || (size >= Number(`1e-${exponent}`) && size <= Number(`1e${exponent}`));
}
