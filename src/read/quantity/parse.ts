import { rational } from '../../math/rational.js';
import { LIMITS } from '../../model/limits.js';
import { quote } from '../wording.js';
import type { Expression, Operator } from './expression.js';
import { FUNCTION_NAMES } from './expression.js';
import { readNumber } from './number.js';
import { ambiguousDivisor, misplaced, pointAsProduct, unitWithoutNumber } from './parse-errors.js';
import { spelledOut } from './parse-function.js';
import { checkDashBeforeFraction, inchesAfterFeet, isMixedNumber } from './parse-inches.js';
import { parseUnits, unitsAt, type Vocabulary, withYieldingUnits } from './parse-units.js';
import { QuantityError } from './quantity-error.js';
import { type Token, tokenize } from './tokens.js';
import { isOnly } from './units.js';

const PLAIN_NUMBER = /^\d{1,15}(?:\.(\d{1,15}))?$/;
const NOT_FINITE = /^\s*[-+−]?(\.?(inf|nan)|infinity|∞)\s*$/i;

/** With a `variable`, the text is a function, and may be written as books write one. Throws a `QuantityError`. */
export function parseQuantity(text: string, vocabulary: Vocabulary, variable?: string): Expression {
  const plain = PLAIN_NUMBER.exec(text);
  if (plain) {
    const places = plain[1]?.length ?? 0;
    return { kind: 'number', value: rational(BigInt(text.replace('.', '')), 10 ** places), lastPlace: -places };
  }
  if (text.length > LIMITS.expressionLength) {
    const message = `this quantity is longer than the limit of ${LIMITS.expressionLength} characters`;
    throw new QuantityError(message, 'name parts of it under let');
  }
  if (NOT_FINITE.test(text)) throw new QuantityError('this is not a finite number', 'give a number, such as 2.5');
  return new Parser(text, vocabulary, variable).parse();
}

function binary(operator: Operator, left: Expression, right: Expression, index: number): Expression {
  return { kind: 'binary', operator, left, right, index };
}

/** From loosest to tightest: + and -; * and /; a sign; a number with the unit or name after it; ^. */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;
  /** The position just after the last unit read. */
  private measureEnd = -1;

  constructor(
    private readonly text: string,
    vocabulary: Vocabulary,
    variable: string | undefined,
  ) {
    const tokens = withYieldingUnits(tokenize(text), vocabulary);
    this.tokens = variable ? spelledOut(tokens, variable, vocabulary) : tokens;
  }

  parse(): Expression {
    const expression = this.sum();
    if (this.next.kind !== 'end') throw this.leftOver();
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.position]!;
  }

  private peek(ahead: number): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  private take(marks: string): Token | undefined {
    return this.next.kind === 'mark' && marks.includes(this.next.text) ? this.tokens[this.position++] : undefined;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.nesting) {
      throw new QuantityError(`this is nested deeper than the limit of ${LIMITS.nesting}`, undefined, this.next.index);
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private sum(): Expression {
    let left = this.product();
    for (let mark = this.take('+-'); mark; mark = this.take('+-')) {
      left = binary(mark.text as Operator, left, this.product(), mark.index);
    }
    return left;
  }

  private product(): Expression {
    let left = this.signed(() => this.term());
    for (let mark = this.take('*/'); mark; mark = this.take('*/')) {
      if (mark.text === '/') this.checkDivisor();
      left = binary(
        mark.text as Operator,
        left,
        this.signed(() => this.term()),
        mark.index,
      );
    }
    return left;
  }

  /** `P/2L` and `20 kN/4 m` divide by all that follows the bar. With `P/2 L` and `L/2 m`, authors mean either. */
  private checkDivisor(): void {
    const [number, after] = [this.next, this.peek(1)];
    if (number.kind !== 'number' || !after) return;
    const isClear = unitsAt(after) ? this.measureEnd === this.position - 1 : after.kind !== 'word' || !after.spaced;
    if (!isClear) throw ambiguousDivisor(this.text, this.text.slice(0, this.peek(-1)!.index).trim(), number, after);
  }

  private signed(operand: () => Expression): Expression {
    const sign = this.take('+-');
    if (!sign) return operand();
    const inner = this.nested(() => this.signed(operand));
    return sign.text === '-' ? { kind: 'negate', operand: inner } : inner;
  }

  private term(): Expression {
    const first = this.next;
    const factor = this.mixedNumber() ?? this.fractionBeforeUnit() ?? this.power();
    if ((first.kind !== 'word' || factor.kind === 'call') && unitsAt(this.next)) return this.measure(factor);
    const isFollowed = this.next.kind === 'word' || this.next.text === '(' || this.next.text === '√';
    return factor.kind === 'number' && first.kind === 'number' && isFollowed
      ? binary('*', factor, this.power(), first.index)
      : factor;
  }

  private mixedNumber(): Expression | undefined {
    if (!isMixedNumber(this.tokens, this.position)) return undefined;
    const { index } = this.next;
    return binary('+', this.atom(), this.fractionBeforeUnit()!, index);
  }

  /** `3/4 in` is three quarters of an inch. `2/3L` is read both ways by people, so it is refused. */
  private fractionBeforeUnit(): Expression | undefined {
    const [top, bar, bottom, after] = [this.next, this.peek(1), this.peek(2), this.peek(3)];
    if (top.kind !== 'number' || bar?.text !== '/' || bottom?.kind !== 'number' || !after) return undefined;
    const isUnit = unitsAt(after) !== undefined;
    if (!isUnit && (after.kind === 'word' || after.text === '('))
      throw ambiguousDivisor(this.text, top.text, bottom, after);
    if (!isUnit || this.peek(-1)?.text === '/') return undefined;
    checkDashBeforeFraction(this.tokens, this.position);
    const numerator = this.atom();
    this.position++;
    return binary('/', numerator, this.atom(), bar.index);
  }

  private measure(operand: Expression): Expression {
    const isFootMark = this.next.text === "'";
    const { units, end } = parseUnits(this.tokens, this.position);
    this.position = end;
    this.measureEnd = end;
    const measure: Expression = { kind: 'measure', operand, units };
    const inches = isOnly(units, 'ft') ? inchesAfterFeet(this.tokens, end, isFootMark) : undefined;
    if (inches === undefined) return measure;
    this.position = inches;
    return { kind: 'compound', left: measure, right: this.measure(this.mixedNumber() ?? this.atom()) };
  }

  private power(): Expression {
    const first = this.next;
    const base = this.atom();
    const { kind, text, index } = this.next;
    if ((kind === 'superscript' || text === '^') && /\d\.10$/.test(first.text)) throw pointAsProduct(first);
    if (kind === 'superscript') {
      this.position++;
      return binary('^', base, { kind: 'number', value: rational(BigInt(text)), lastPlace: 0 }, index);
    }
    return this.take('^')
      ? binary(
          '^',
          base,
          this.nested(() => this.signed(() => this.power())),
          index,
        )
      : base;
  }

  private atom(): Expression {
    const { kind, text, index } = this.next;
    if (this.take('(')) {
      const inner = this.nested(() => this.sum());
      if (this.take(')')) return inner;
      throw this.next.kind === 'end'
        ? new QuantityError('this ( is never closed', 'add the missing )', index)
        : this.leftOver();
    }
    const name = text === '√' ? 'sqrt' : FUNCTION_NAMES.find((one) => one === text && this.peek(1)?.text === '(');
    if (name) {
      this.position++;
      return { kind: 'call', name, index, operand: this.nested(() => this.atom()) };
    }
    if (kind === 'word' && unitsAt(this.next)) {
      throw unitWithoutNumber(this.peek(-2), this.next);
    }
    if (kind !== 'number' && kind !== 'word') {
      const where = kind === 'end' ? (index === 0 ? 'here' : 'at the end') : `before ${quote(text)}`;
      throw new QuantityError(`a number or a name is missing ${where}`, 'for example, 2.5, 400 mm or L/2', index);
    }
    this.position++;
    return kind === 'word' ? { kind: 'name', name: text, index } : { kind: 'number', ...readNumber(text, index) };
  }

  private leftOver(): QuantityError {
    return misplaced(this.text, this.peek(-1)!, this.next);
  }
}
