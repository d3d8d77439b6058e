import { excerpt, quote } from '../wording.js';
import { FUNCTION_NAMES } from './expression.js';
import { unitsAt } from './parse-units.js';
import { QuantityError } from './quantity-error.js';
import { powerAfter, type Token } from './tokens.js';
import { unitInOtherCase } from './units.js';
import { unitMeantBy } from './unknown-name.js';

/** For `top/2 after`. */
export function ambiguousDivisor(text: string, top: string, number: Token, after: Token): QuantityError {
  const factor = after.text + powerAfter(text, after.index + after.text.length);
  const [above, name] = [excerpt(top), after.text === '(' ? '(…)' : excerpt(factor)];
  const hint = unitsAt(after)
    ? `write (${above}/${number.text}) ${name} or ${above}/(${number.text} ${name})`
    : `write ${above}*${name}/${number.text} or ${above}/(${number.text}*${name})`;
  return new QuantityError(`this is ambiguous: ${name} may multiply or divide`, hint, after.index);
}

/** For `2.10^3`, which in much of Europe is two thousand. */
export function pointAsProduct({ text, index }: Token): QuantityError {
  const factor = excerpt(text.slice(0, -'.10'.length));
  const hint = `write ${factor}*10 before the power for a power of ten, or ${factor}.1 for the decimal`;
  return new QuantityError(`${quote(text)} before a power is ambiguous: the point may mean "times"`, hint, index);
}

/** `earlier` is the token before the operator, if there is one: the `KN` of `2 KN/m` is then the real fault. */
export function unitWithoutNumber(earlier: Token | undefined, { text, index }: Token): QuantityError {
  const meant = earlier?.kind === 'word' && !unitsAt(earlier) ? unitMeantBy(earlier.text) : undefined;
  if (meant) return new QuantityError(`unknown unit ${quote(earlier!.text)}`, meant, earlier!.index);
  const hint = `write it after a number, as in 2 ${text}`;
  return new QuantityError(`the unit ${text} has no number before it`, hint, index);
}

/** Why a token cannot follow the one before it. */
export function misplaced(text: string, before: Token, token: Token): QuantityError {
  if (token.text === ')') return new QuantityError('this ) has no ( before it', 'remove it, or add the (', token.index);
  if (FUNCTION_NAMES.some((name) => name === before.text) && token.text !== '(') {
    return new QuantityError(
      `${before.text} needs brackets`,
      `write ${before.text}(${excerpt(token.text)})`,
      before.index,
    );
  }
  if (token.text === '(' && before.kind === 'word') {
    const hint = 'write * for a product. The functions are sqrt, sin, cos, tan, exp, ln and abs';
    return new QuantityError(`${quote(before.text)} is followed by a bracket`, hint, before.index);
  }
  const unit = [before, token].find(
    (one) => one.kind === 'word' && one.text.length > 1 && !unitsAt(one) && unitInOtherCase(one.text),
  );
  if (unit) {
    const hint = `did you mean ${unitInOtherCase(unit.text)}? Units keep their letter case`;
    return new QuantityError(`unknown unit ${quote(unit.text)}`, hint, unit.index);
  }
  const message = `${quote(token.text)} cannot follow ${quote(text.slice(0, token.index).trim())}`;
  if (before.text === 'x') return new QuantityError(message, 'write * for a product, as in 2*10^3', before.index);
  if (/^['’]$/.test(before.text) && /^\d{3}/.test(token.text)) {
    return new QuantityError(message, 'write the digits with nothing between them', before.index);
  }
  const advice = before.kind === 'word' ? adviceAfterWord(before, token) : undefined;
  if (advice) return new QuantityError(message, advice, token.index);
  if (token.kind === 'number') return new QuantityError(message, 'write an operator (+ - * /) before it', token.index);
  return new QuantityError(
    message,
    `only a number may stand directly before a name or a unit: write * for a product${text.includes('/') ? ', and put a whole divisor in brackets' : ''}`,
    token.index,
  );
}

function adviceAfterWord(before: Token, token: Token): string | undefined {
  if (token.text === 'per') return 'write / for per, as in kN/m';
  if (/^(up|down|left|right|cc?w|\w*clockwise)/i.test(token.text)) return 'give the sense under its own key, direction';
  if (token.kind !== 'word' || unitsAt(before) || !unitsAt(token)) return undefined;
  return `give ${excerpt(before.text)} its unit where it is defined`;
}
