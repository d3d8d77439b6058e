import { type Formula, symbolFormula } from '../../math/formula.js';
import { lazy } from '../../math/lazy.js';
import { ONE, type Rational, ZERO } from '../../math/rational.js';
import type { Units } from '../../model/beam.js';
import { LIMITS } from '../../model/limits.js';
import type { Report } from '../report.js';
import { tooMany } from '../sizes.js';
import { type Place, shifted } from '../text/source.js';
import type { Node, ScalarNode } from '../tree.js';
import { excerpt } from '../wording.js';
import { LENGTH } from './dimension.js';
import { evaluate, type Measured } from './evaluate.js';
import { type Expression, type NameExpression, namesIn } from './expression.js';
import { parseQuantity } from './parse.js';
import { QuantityError } from './quantity-error.js';
import { checkUnitsAgainstNames, unknownName } from './unknown-name.js';

export interface Evaluated extends Measured {
  readonly expression: Expression;
}

/** The names of a file, each worked out on first use, so that they may be defined in any order. */
export class Scope {
  /** The names of `let` that use no other name: the symbols of formulas. */
  readonly symbols = new Map<string, Rational>();
  /** The names that some quantity has used so far. */
  readonly used = new Set<string>();
  /** Set where a block of names could not be read, so that a name that seems unknown may well be in it. */
  isIncomplete = false;
  private readonly definitions = new Map<string, { readonly node: Node; readonly isPoint: boolean }>();
  private readonly values = new Map<string, Measured>();
  private operations = 0;
  private readonly failed = new Set<string>();
  private readonly pending: string[] = [];
  private readonly evaluated = new Map<Node, Evaluated | undefined>();

  constructor(
    readonly units: Units,
    private readonly report: Report,
  ) {}

  has(name: string): boolean {
    return this.definitions.has(name) || this.values.has(name);
  }

  define(name: string, node: Node, isPoint: boolean): void {
    this.definitions.set(name, { node, isPoint });
  }

  defineUnknown(name: string): void {
    this.values.set(name, {
      quantity: { value: ZERO, rate: ONE, formula: () => symbolFormula(name) },
      dimension: 'open',
    });
  }

  /** Works out the names that nothing has used, since they too may be wrong. */
  resolveAll(): void {
    for (const name of this.definitions.keys()) this.resolve(name);
  }

  /** Nothing where the quantity or a name in it is at fault, which has then been reported. */
  evaluate(node: Node | undefined): Evaluated | undefined {
    if (node?.kind !== 'scalar') return undefined;
    if (!this.evaluated.has(node))
      this.evaluated.set(
        node,
        this.attempt(node, () => this.compute(node)),
      );
    return this.evaluated.get(node);
  }

  /** Reports the `QuantityError` that a step throws. */
  attempt<T>(node: Node, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (error instanceof QuantityError) return this.complain(node, error);
      throw error;
    }
  }

  private names(): string[] {
    return [...new Set([...this.definitions.keys(), ...this.values.keys()])];
  }

  private compute(node: ScalarNode): Evaluated | undefined {
    if (node.text.length <= LIMITS.expressionLength) {
      this.countOperations(node);
      if (this.definitions.size > 0) checkUnitsAgainstNames(node.text, () => this.names());
    }
    const expression = parseQuantity(node.text);
    const names = namesIn(expression);
    if (names.filter((name) => !this.use(name, node)).length > 0) return undefined;
    const { quantity, dimension } = evaluate(expression, this.units, this.values);
    if (names.length === 0) return { quantity, dimension, expression };
    // The names go first, which keeps the stack shallow along a chain of long definitions.
    const formula = lazy((): Formula => {
      for (const { name } of names) this.values.get(name)!.quantity.formula();
      return quantity.formula();
    });
    return { quantity: { ...quantity, formula }, dimension, expression };
  }

  /** Each operator and each word is about one step of exact arithmetic. */
  private countOperations(node: ScalarNode): void {
    this.operations += node.text.match(/[^\d\s.,()eE\p{L}-]|(?<![eE])-|(?![eE][-+\d])\p{L}+/gu)?.length ?? 0;
    if (this.operations > LIMITS.operations)
      this.report.fail(node, tooMany({ max: LIMITS.operations, noun: 'operators, units and names in quantities' }));
  }

  private use(use: NameExpression, node: ScalarNode): boolean {
    const { name, index } = use;
    this.used.add(name);
    if (this.pending.includes(name)) {
      const circle = [...this.pending.slice(this.pending.indexOf(name)), name].join(' → ');
      const message = `the definition of ${name} is circular: ${excerpt(circle)}`;
      this.complain(node, new QuantityError(message, 'give one of these names a number', index));
      return false;
    }
    if (this.has(name)) return this.resolve(name);
    if (!this.isIncomplete) this.complain(node, unknownName(use, node.text, this.names()));
    return false;
  }

  private resolve(name: string): boolean {
    if (this.values.has(name) || this.failed.has(name)) return this.values.has(name);
    const { node, isPoint } = this.definitions.get(name)!;
    this.pending.push(name);
    const result = this.evaluate(node);
    this.pending.pop();
    if (result)
      this.values.set(name, isPoint ? { quantity: result.quantity, dimension: LENGTH } : this.named(name, result));
    else this.failed.add(name);
    return result !== undefined;
  }

  private named(name: string, { quantity, dimension, expression }: Evaluated): Measured {
    if (namesIn(expression).length > 0) return { quantity, dimension };
    this.symbols.set(name, quantity.value);
    return {
      quantity: { value: quantity.value, formula: () => symbolFormula(name) },
      dimension: dimension === 'bare' ? 'open' : dimension,
    };
  }

  private complain(node: Node, error: QuantityError): undefined {
    return this.report.error(placeIn(node, error.index), error.message, error.hint);
  }
}

/** The place of a character of a scalar, where the scalar is written with no escapes or line breaks. */
function placeIn(node: Node, index: number): Place {
  if (node.kind !== 'scalar' || index === 0) return node;
  const quotes = [0, 1].find((skip) => node.source.text.startsWith(node.text, node.offset + skip));
  return quotes === undefined ? node : shifted(node, quotes + index);
}
