import { spread, type Written, type WrittenFactor, type WrittenTerm } from '../../../algebra/written.js';
import { ONE, toNumber } from '../../../math/rational.js';
import type { LoadEquation } from '../../../model/beam.js';
import { sizeIn } from '../../../model/units.js';
import { angleUnitOf } from '../../quantity/angles.js';
import { ANGLE, INTENSITY, sameDimension } from '../../quantity/dimension.js';
import { evaluate, sizeOfUnits } from '../../quantity/evaluate.js';
import { type Expression, partsOf } from '../../quantity/expression.js';
import type { Scope } from '../../quantity/scope.js';
import { dimensionOf } from '../../quantity/units.js';
import { angleOf } from './angle.js';
import { varies } from './variable.js';

/** An intensity in the form that its author gave it, ready to be printed. */
export function equationOf(expression: Expression, scope: Scope): Omit<LoadEquation, 'sign'> {
  const [inNumbers, inSymbols] = [true, false].map((hasNumbers) => new EquationWriter(scope, hasNumbers));
  const hasOwnUnit = expression.kind === 'measure' && sameDimension(dimensionOf(expression.units), INTENSITY);
  return {
    inSymbols: inSymbols!.sum(expression),
    inNumbers: inNumbers!.sum(hasOwnUnit ? expression.operand : expression),
    newtonsPerMetre: hasOwnUnit ? sizeOfUnits(expression.units, scope.gravity) : sizeIn(scope.units, [1, -1]),
    metres: scope.units.metres,
  };
}

class EquationWriter {
  constructor(
    private readonly scope: Scope,
    private readonly hasNumbers: boolean,
  ) {}

  sum(expression: Expression): Written {
    if (expression.kind !== 'binary' || !'+-'.includes(expression.operator) || this.isNumber(expression)) {
      return spread(tidied(this.term(expression)));
    }
    const isMinus = expression.operator === '-';
    const right = this.sum(expression.right).map((term) => ({ ...term, isNegative: term.isNegative !== isMinus }));
    return [...this.sum(expression.left), ...right];
  }

  private term(expression: Expression): WrittenTerm {
    if (this.isNumber(expression)) {
      const value = toNumber(evaluate(expression, this.scope).quantity.value);
      return { ...alone({ kind: 'decimal', value: Math.abs(value), power: 1 }), isNegative: value < 0 };
    }
    switch (expression.kind) {
      case 'name':
        return alone(
          this.scope.namesIn(expression).length > 0
            ? { kind: 'symbol', name: expression.name, power: 1 }
            : { kind: 'pi', power: 1 },
        );
      case 'negate':
        return product({ isNegative: true, over: [], under: [] }, this.term(expression.operand));
      case 'measure':
        return product(
          this.term(expression.operand),
          this.term({ ...expression, operand: { kind: 'number', value: ONE, lastPlace: 0 } }),
        );
      case 'call': {
        const { name, operand } = expression;
        if (name === 'sqrt') return alone({ kind: name, terms: this.sum(operand), power: 1 });
        const angle = ['sin', 'cos', 'tan'].includes(name) ? angleOf(operand, this.scope) : { expression: operand };
        const terms = this.sum(angle.expression);
        // A symbol brings its unit with it.
        const isInDegrees = angleUnitOf(angle) === 'deg' && (this.hasNumbers || hasDegreeMark(operand));
        return alone({ kind: 'call', name, terms, isInDegrees, power: 1 });
      }
      case 'binary':
        return this.binary(expression);
      default:
        return this.term({
          ...(expression as Extract<Expression, { kind: 'compound' }>),
          kind: 'binary',
          operator: '+',
          index: 0,
        });
    }
  }

  private binary(expression: Extract<Expression, { kind: 'binary' }>): WrittenTerm {
    const { operator, left, right, index } = expression;
    if (operator === '*') return product(this.term(left), this.term(right));
    if (operator === '/') {
      const { isNegative, over, under } = this.term(right);
      return product(this.term(left), { isNegative, over: under, under: over });
    }
    if (operator !== '^') return alone({ kind: 'sum', terms: this.sum(expression), power: 1 });
    const isEuler =
      left.kind === 'call' && left.name === 'exp' && left.operand.kind === 'number' && left.operand.value.equals(1);
    if (isEuler) return this.term({ ...left, operand: right });
    if (varies(right)) {
      const logarithm: Expression = { kind: 'call', name: 'ln', operand: left, index };
      return this.term({
        kind: 'call',
        name: 'exp',
        operand: { ...expression, operator: '*', left: logarithm },
        index,
      });
    }
    const power = Number(toNumber(evaluate(right, this.scope).quantity.value).toPrecision(4));
    const base = this.term(left);
    const isPlain = !base.isNegative && base.over.length === 1 && base.under.length === 0 && base.over[0]!.power === 1;
    return alone(isPlain ? { ...base.over[0]!, power } : { kind: 'sum', terms: spread(tidied(base)), power });
  }

  /** π stays π, and the unknown of `find` keeps its name. */
  private isNumber(expression: Expression): boolean {
    return partsOf(expression).every((part) => {
      if (part.kind === 'binary' && part.operator === '/') return false;
      if (part.kind !== 'name') return true;
      return (
        this.hasNumbers && !varies(part) && this.scope.has(part.name) && !this.scope.meaningOf(part.name).quantity.rate
      );
    });
  }
}

function hasDegreeMark(angle: Expression): boolean {
  return partsOf(angle).some((part) => part.kind === 'measure' && sameDimension(dimensionOf(part.units), ANGLE));
}

function alone(factor: WrittenFactor): WrittenTerm {
  return { isNegative: false, over: [factor], under: [] };
}

function product(a: WrittenTerm, b: WrittenTerm): WrittenTerm {
  return { isNegative: a.isNegative !== b.isNegative, over: [...a.over, ...b.over], under: [...a.under, ...b.under] };
}

/** With one number above the line and one below, each in front, and with the functions last. */
function tidied({ isNegative, over, under }: WrittenTerm): WrittenTerm {
  const gathered = (factors: readonly WrittenFactor[]): WrittenFactor[] => {
    const value = factors.reduce((all, one) => all * (one.kind === 'decimal' ? one.value ** one.power : 1), 1);
    const number: WrittenFactor = Number.isInteger(value)
      ? { kind: 'integer', value: BigInt(value), power: 1 }
      : { kind: 'decimal', value, power: 1 };
    const rest = factors.filter(({ kind }) => kind !== 'decimal');
    return [
      ...(value === 1 ? [] : [number]),
      ...rest.toSorted((a, b) => Number(a.kind === 'call') - Number(b.kind === 'call')),
    ];
  };
  return { isNegative, over: gathered(over), under: gathered(under) };
}
