import { toNumber } from '../../math/rational.js';
import { combineDimensions, type Dimension, PURE, sameDimension } from '../quantity/dimension.js';
import { evaluate } from '../quantity/evaluate.js';
import type { Expression } from '../quantity/expression.js';
import type { Scope } from '../quantity/scope.js';
import { dimensionOf, type UnitPower } from '../quantity/units.js';
import type { Node } from '../tree.js';

/** A number of the file that measures something, with the unit that is written after it, if any. */
export interface Amount {
  /** The quantity, or the definition of a name, that it stands in. */
  readonly node: Node;
  /** Its own size, in the units of bare numbers. */
  readonly number: number;
  /** The size that it gives the quantity, which in `L/20` is a twentieth of its own. */
  readonly size: number;
  readonly dimension: Dimension;
  readonly units?: readonly UnitPower[];
  /** Set where it is reached through a name. */
  readonly isNamed: boolean;
}

/** Finds the amounts in quantities: `L - 300` has two, and so has `E*I`, where each name is defined by one. */
export class AmountFinder {
  // Names may be defined by one another many times over, so each answer is kept.
  private readonly bareNames = new Map<string, boolean>();
  private readonly amountsOfNames = new Map<string, readonly Amount[]>();

  constructor(private readonly scope: Scope) {}

  inQuantity(node: Node, dimension: Dimension, isNamed = false): readonly Amount[] {
    const expression = this.scope.expressionOf(node);
    return expression ? this.inPart(expression, dimension, { node, isNamed }) : [];
  }

  /** Whether it has no unit, either of its own or through a name. `variable` counts as a bare name. */
  isBare(part: Expression, variable?: string): boolean {
    if (part.kind === 'number') return true;
    if (part.kind === 'name') return part.name === variable || this.isBareName(part);
    if (part.kind === 'call' && !variable && !['sqrt', 'abs'].includes(part.name)) return true;
    if (part.kind === 'measure' || part.kind === 'compound') return false;
    return (part.kind === 'binary' ? [part.left, part.right] : [part.operand]).every((one) =>
      this.isBare(one, variable),
    );
  }

  private isBareName(use: Extract<Expression, { kind: 'name' }>): boolean {
    if (!this.bareNames.has(use.name)) {
      const definition = this.scope.definitionOf(use.name);
      const expression = definition && this.scope.expressionOf(definition);
      this.bareNames.set(use.name, expression ? this.isBare(expression) : this.scope.namesIn(use).length === 0);
    }
    return this.bareNames.get(use.name)!;
  }

  private inPart(part: Expression, dimension: Dimension, place: Pick<Amount, 'node' | 'isNamed'>): readonly Amount[] {
    const whole = (units?: readonly UnitPower[]): Amount[] => {
      const size = this.sizeOf(part);
      return size > 0 ? [{ ...place, number: size, size, dimension, ...(units && { units }) }] : [];
    };
    if (part.kind === 'name') return this.inName(part.name, dimension);
    if (part.kind === 'negate') return this.inPart(part.operand, dimension, place);
    if (part.kind === 'measure') return sameDimension(dimensionOf(part.units), dimension) ? whole(part.units) : [];
    if (part.kind === 'compound') return part.left.kind === 'measure' ? whole(part.left.units) : [];
    if (part.kind !== 'binary' || part.operator === '^') return this.isBare(part) ? whole() : [];
    const { operator, left, right } = part;
    if (operator === '+' || operator === '-') {
      return this.isBare(part) ? whole() : [left, right].flatMap((term) => this.inPart(term, dimension, place));
    }

    const isFactor = (side: Expression): boolean => this.isBare(side) && this.scope.namesIn(side).length === 0;
    if (isFactor(left) && isFactor(right)) return whole();
    const power = operator === '*' ? 1 : -1;
    const times = (side: Expression, factor: number): Amount[] =>
      factor === 0 ? [] : this.inPart(side, dimension, place).map((one) => ({ ...one, size: one.size * factor }));
    if (isFactor(right)) return times(left, this.sizeOf(right) ** power);
    if (isFactor(left) && operator === '*') return times(right, this.sizeOf(left));
    // What one factor measures settles what the other does.
    const [first, second] = [left, right].map((side) => evaluate(side, this.scope).dimension);
    const ofRight = typeof first === 'object' ? scaled(combineDimensions(dimension, first, -1), power) : second;
    if (typeof ofRight !== 'object') return this.isBare(part) ? whole() : [];
    return [
      ...this.inPart(left, combineDimensions(dimension, ofRight, -power), place),
      ...this.inPart(right, ofRight, place),
    ].filter((amount) => (amount.isNamed || amount.units) && !sameDimension(amount.dimension, PURE));
  }

  private sizeOf(part: Expression): number {
    return Math.abs(toNumber(evaluate(part, this.scope).quantity.value));
  }

  private inName(name: string, dimension: Dimension): readonly Amount[] {
    const key = `${name} ${dimension}`;
    if (!this.amountsOfNames.has(key)) {
      const definition = this.scope.definitionOf(name);
      const found = definition ? this.inQuantity(definition, dimension, true) : [];
      this.amountsOfNames.set(key, [
        ...new Map(found.map((one) => [`${one.node.offset} ${one.number} ${one.dimension}`, one])).values(),
      ]);
    }
    return this.amountsOfNames.get(key)!;
  }
}

function scaled(dimension: Dimension, power: number): Dimension {
  return combineDimensions(PURE, dimension, power);
}
