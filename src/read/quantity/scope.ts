import { Formula } from '../../algebra/formula.js';
import { lazy } from '../../math/lazy.js';
import { fromDecimal, ONE, type Rational, ZERO } from '../../math/rational.js';
import type { Diagnostic } from '../../model/diagnostics.js';
import { LIMITS } from '../../model/limits.js';
import type { Units } from '../../model/units.js';
import type { Report } from '../report.js';
import { tooMany } from '../sizes.js';
import { type Place, positionOf, shifted } from '../text/source.js';
import type { Node, ScalarNode } from '../tree.js';
import { excerpt, quote } from '../wording.js';
import { LENGTH } from './dimension.js';
import type { Surroundings } from './evaluate.js';
import { evaluate } from './evaluate.js';
import { type Expression, type NameExpression, namesIn, partsOf } from './expression.js';
import { CONSTANTS } from './functions.js';
import type { Measured } from './measured.js';
import { parseQuantity } from './parse.js';
import type { Quantity } from './quantity.js';
import { constant } from './quantity.js';
import { QuantityError } from './quantity-error.js';
import type { Unit } from './units.js';
import { checkUnitsAgainstNames, isLikelyMistake, unknownName } from './unknown-name.js';

export interface Evaluated extends Measured {
  readonly expression: Expression;
}

const STANDARD_GRAVITY = fromDecimal('9.81');

/** The names of a file, each worked out on first use, so that they may be defined in any order. */
export class Scope implements Surroundings {
  /** The names of `let` that use no other name: the symbols of formulas. */
  readonly symbols = new Map<string, Rational>();
  /** Those of them whose numbers are rounded. */
  readonly irrationalSymbols = new Map<string, Quantity>();
  /** The names that some quantity has used so far. */
  readonly used = new Set<string>();
  /** Set where a block of names could not be read, so that a name that seems unknown may well be in it. */
  isIncomplete = false;
  gravity: Rational = STANDARD_GRAVITY;
  /** The length of the beam as the file gives it, for hints. */
  lengthText: string | undefined;
  /** Every unit that has been written so far. */
  readonly writtenUnits = new Set<Unit>();
  /** For each name that nothing defines but that has a sample number, the error that a numeric run gives. */
  readonly undefinedNames = new Map<string, Diagnostic>();
  private readonly definitions = new Map<string, { readonly node: Node; readonly isPoint: boolean }>();
  private readonly values = new Map<string, Measured>();
  private operations = 0;
  private readonly failed = new Set<string>();
  private readonly pending: string[] = [];
  private readonly evaluated = new Map<Node, Evaluated | undefined>();
  private readonly functions = new Map<Node, Expression | undefined>();

  constructor(
    readonly units: Units,
    private readonly report: Report,
    /** In a symbolic file, the sample number for a name that nothing defines. */
    private readonly sampleFor?: (name: string) => Rational | undefined,
  ) {}

  get allowsSymbols(): boolean {
    return this.sampleFor !== undefined;
  }

  has(name: string): boolean {
    return this.definitions.has(name) || this.values.has(name);
  }

  /** Whether the file itself defines a name. */
  isDefined(name: string): boolean {
    return this.definitions.has(name);
  }

  definitionOf(name: string): Node | undefined {
    return this.definitions.get(name)?.node;
  }

  define(name: string, node: Node, isPoint: boolean): void {
    this.definitions.set(name, { node, isPoint });
  }

  defineUnknown(name: string): void {
    this.values.set(name, {
      quantity: { value: ZERO, rate: ONE, formula: () => Formula.symbol(name) },
      dimension: 'open',
    });
  }

  /** Adds a name that the file does not list under `let`. */
  imply(name: string, quantity: Quantity): void {
    this.values.set(name, { quantity, dimension: 'open' });
  }

  /** The same quantity as a symbol of its own. */
  asSymbol(name: string, quantity: Quantity): Quantity {
    this.symbols.set(name, quantity.value);
    if (quantity.isRounded) this.irrationalSymbols.set(name, quantity);
    return { ...quantity, formula: () => Formula.symbol(name) };
  }

  meaningOf(name: string): Measured {
    return this.values.get(name) ?? CONSTANTS.get(name)!;
  }

  /** The names of `let` that are defined by other names, in the order of the file. */
  derivedNames(): [string, Quantity][] {
    return [...this.definitions].flatMap(([name, { isPoint }]): [string, Quantity][] => {
      const quantity = this.values.get(name)?.quantity;
      return quantity && !isPoint && !quantity.rate && !this.symbols.has(name) ? [[name, quantity]] : [];
    });
  }

  /** The names in an expression, without constants such as pi. */
  namesIn(expression: Expression): NameExpression[] {
    return namesIn(expression).filter(({ name }) => this.has(name) || !CONSTANTS.has(name));
  }

  /** Works out the names that nothing has used, since they too may be wrong. */
  resolveAll(): void {
    for (const name of this.definitions.keys()) this.resolve(name);
  }

  /** Nothing where the quantity or a name in it is at fault, which has then been reported. */
  evaluate(node: Node | undefined, ignoresDimensions = false): Evaluated | undefined {
    if (node?.kind !== 'scalar') return undefined;
    if (!this.evaluated.has(node))
      this.evaluated.set(
        node,
        this.attempt(node, () => this.compute(node, ignoresDimensions)),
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

  /** An expression in which `variable` stands for a place on the beam. Its other names are ready for `meaningOf`. */
  parseFunction(node: Node | undefined, variable: string): Expression | undefined {
    if (node?.kind !== 'scalar') return undefined;
    const expression = this.attempt(node, () => this.parse(node, variable));
    this.functions.set(node, expression);
    return expression;
  }

  isFunction(node: Node): boolean {
    return this.functions.has(node);
  }

  /** How a quantity or a function that has been read is written. */
  expressionOf(node: Node): Expression | undefined {
    return this.functions.get(node) ?? this.evaluated.get(node)?.expression;
  }

  private parse(node: ScalarNode, variable?: string): Expression | undefined {
    if (node.text.length <= LIMITS.expressionLength) {
      this.countOperations(node);
      if (this.definitions.size > 0) checkUnitsAgainstNames(node.text, () => this.names());
    }
    const expression = parseQuantity(node.text, this, variable);
    for (const part of partsOf(expression)) {
      if (part.kind === 'measure') for (const { unit } of part.units) this.writtenUnits.add(unit);
      if (part.kind !== 'call' || !this.has(part.name) || node.text[part.index] === '√') continue;
      const hint = `write * for a product, or give the name ${part.name} up to use the function`;
      throw new QuantityError(`${part.name} is a name in this file, and is followed by a bracket`, hint, part.index);
    }
    const faults = this.namesIn(expression).filter((use) => use.name !== variable && !this.use(use, node, variable));
    return faults.length > 0 ? undefined : expression;
  }

  private compute(node: ScalarNode, ignoresDimensions: boolean): Evaluated | undefined {
    const expression = this.parse(node);
    if (!expression) return undefined;
    const names = this.namesIn(expression);
    const meaningOf = (name: string): Measured =>
      ignoresDimensions ? { ...this.meaningOf(name), dimension: 'open' } : this.meaningOf(name);
    const measured = evaluate(expression, {
      units: this.units,
      gravity: this.gravity,
      symbols: this.symbols,
      meaningOf,
    });
    if (names.length === 0) return { ...measured, expression };
    // The names go first, which keeps the stack shallow along a chain of long definitions.
    const formula = lazy((): Formula => {
      for (const { name } of names) this.values.get(name)!.quantity.formula();
      return measured.quantity.formula();
    });
    return { ...measured, quantity: { ...measured.quantity, formula }, expression };
  }

  /** Each operator and each word is about one step of exact arithmetic. */
  private countOperations(node: ScalarNode): void {
    this.operations += node.text.match(/[^\d\s.,()eE\p{L}-]|(?<![eE])-|(?![eE][-+\d])\p{L}+/gu)?.length ?? 0;
    if (this.operations > LIMITS.operations)
      this.report.fail(node, tooMany({ max: LIMITS.operations, noun: 'operators, units and names in quantities' }));
  }

  private use(use: NameExpression, node: ScalarNode, variable?: string): boolean {
    const { name, index } = use;
    this.used.add(name);
    if (this.pending.includes(name)) {
      const circle = [...this.pending.slice(this.pending.indexOf(name)), name].join(' → ');
      const message = `the definition of ${name} is circular: ${excerpt(circle)}`;
      this.complain(node, new QuantityError(message, 'give one of these names a number', index));
      return false;
    }
    if (this.has(name)) return this.resolve(name);
    const known = variable ? [...this.names(), variable] : this.names();
    const sample = this.sampleFor && !isLikelyMistake(use, node.text, known) ? this.sampleFor(name) : undefined;
    if (sample) {
      const hint = `ask for formulas with --symbolic, or define it, as in let: {${name}: 2}`;
      const message = `there are no results in numbers, because ${quote(name)} has no value`;
      this.undefinedNames.set(name, { ...positionOf(placeIn(node, index)), severity: 'error', message, hint });
      this.imply(name, this.asSymbol(name, constant(sample)));
    } else if (!this.isIncomplete) this.complain(node, unknownName(use, node.text, known, this));
    return sample !== undefined;
  }

  private resolve(name: string): boolean {
    if (this.values.has(name) || this.failed.has(name)) return this.values.has(name);
    const { node, isPoint } = this.definitions.get(name)!;
    this.pending.push(name);
    const result = this.evaluate(node);
    this.pending.pop();
    if (result)
      this.values.set(
        name,
        isPoint ? { quantity: result.quantity, dimension: LENGTH, written: result.written } : this.named(name, result),
      );
    else this.failed.add(name);
    return result !== undefined;
  }

  private named(name: string, { expression, ...measured }: Evaluated): Measured {
    if (this.namesIn(expression).length > 0) return measured;
    const { quantity, dimension } = measured;
    return {
      ...measured,
      quantity: this.asSymbol(name, quantity),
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
